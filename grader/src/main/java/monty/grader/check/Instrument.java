package monty.grader.check;

/**
 * What is loaded into a program for one run.
 *
 * @param guard whether each block lies between guard pages
 * @param failingAllocation which of its allocations returns NULL, from 1; 0 for none
 */
public record Instrument(boolean guard, int failingAllocation) {
  public static final Instrument NONE = new Instrument(false, 0);

  public Instrument guarded() {
    return new Instrument(true, failingAllocation);
  }
}
