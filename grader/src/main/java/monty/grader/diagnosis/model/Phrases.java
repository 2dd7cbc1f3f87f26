package monty.grader.diagnosis.model;

import monty.grader.check.cases.ExpectedAndActual;

/** The parts of titles that several kinds of bug share. */
final class Phrases {
  private Phrases() {}

  /** Says what a script does to the program, as the rest of a sentence about the script. */
  static String harm(Trial trial) {
    if (trial.isCutOff()) {
      return "makes the program " + end(trial);
    }
    if (trial.deviation() == Trial.Deviation.REFUSAL) {
      return "is refused with " + error(trial);
    }
    ExpectedAndActual rest = trial.rest();
    if (rest.expectedErr().isEmpty() && trial.outcome().code() != 0) {
      return "is taken for an error";
    }
    return rest.out().isEmpty() && rest.err().isEmpty()
        ? "is not run, or ends the run"
        : "changes the result";
  }

  static String error(Trial trial) {
    return ExpectedAndActual.quoted(trial.errorMessage());
  }

  /** Says how a run was cut off, to follow "makes it": "hang", for example. */
  static String end(Trial trial) {
    return switch (trial.outcome().ending()) {
      case SIGNALED -> "crash (" + trial.outcome().signalName() + ")";
      case OUTPUT_LIMIT -> "print without end";
      case CPU_LIMIT, WAIT_LIMIT -> "hang";
      default -> "run out of room";
    };
  }

  /** Says the same, to follow "it": "hangs". */
  static String ends(Trial trial) {
    return end(trial).replaceFirst("^\\w+", trial.crashed() ? "$0es" : "$0s");
  }
}
