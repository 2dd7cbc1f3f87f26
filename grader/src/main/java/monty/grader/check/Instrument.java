package monty.grader.check;

/**
 * What is loaded into a program for one run.
 *
 * @param guard whether each block of memory lies between guard pages
 * @param trace whether the code that runs is recorded
 * @param failingAllocation which of its allocations returns NULL, from 1; 0 for none
 */
public record Instrument(boolean guard, boolean trace, int failingAllocation) {
  public static final Instrument NONE = new Instrument(false, false, 0);

  public static Instrument failing(int allocation) {
    return new Instrument(false, false, allocation);
  }

  public Instrument guarded() {
    return new Instrument(true, trace, failingAllocation);
  }

  public Instrument traced() {
    return new Instrument(guard, true, failingAllocation);
  }
}
