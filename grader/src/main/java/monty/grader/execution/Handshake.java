package monty.grader.execution;

/**
 * What a supervisor says as it starts.
 *
 * @param enforced the flags of {@code main.c}
 * @param folder the name of its scratch folder
 */
record Handshake(int enforced, String folder) {
  static final Handshake NONE = new Handshake(0, "");

  boolean confinesFiles() {
    return (enforced & 1) != 0;
  }

  boolean filtersSystemCalls() {
    return (enforced & 2) != 0;
  }

  boolean hasSeccompListener() {
    return (enforced & 4) != 0;
  }

  /** A process can have one seccomp listener, and this one was handed down with another. */
  boolean listenerIsTaken() {
    return (enforced & 8) != 0;
  }

  boolean fixesAddresses() {
    return (enforced & 16) != 0;
  }
}
