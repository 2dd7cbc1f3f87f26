package monty.grader.similarity;

import java.util.List;
import java.util.stream.IntStream;

/**
 * Finds the runs that so many of a class have that they relate nobody. Copies count as one
 * submission for this, or a large family would hide itself.
 */
final class CommonCode {
  private static final double SAME = 0.95;
  private static final double WHOLE = 0.99;
  private static final double LITTLE_ADDED = 0.85;
  private static final double NEAR_COPY = 0.7;
  private static final int LEAST_HOLDERS = 4;
  private static final int MOST_ASKED = 600;

  /** A submission this many times smaller than the median has no say in what the class has. */
  private static final int STUB = 4;

  private CommonCode() {}

  /**
   * Returns what two thirds have, as they would if it was handed out, and what a third have
   * besides.
   */
  static int[] in(List<int[]> fingerprints) {
    Links links = new Links(sampleOf(withoutStubs(fingerprints)));
    // Starter code makes near copies of everyone, so until it is known only whole copies count.
    List<int[]> distinct =
        links.onePerGroup(links.find(0, Fingerprints.NONE, Links.Measure.LARGER, SAME));
    int[] ofMost = heldBy(2 / 3.0, distinct);
    List<int[]> holders =
        distinct.stream()
            .filter(print -> 2 * Fingerprints.shared(print, ofMost) > ofMost.length)
            .toList();
    int[] original = heldBy(1 / 2.0, holders);
    boolean copied =
        2 * holders.stream().filter(print -> isEditedCopy(print, original)).count()
            > holders.size();
    int[] given = copied ? Fingerprints.NONE : ofMost;
    List<int[]> unrelated =
        links.onePerGroup(links.find(0, given, Links.Measure.SMALLER, NEAR_COPY));
    return Fingerprints.union(given, heldBy(1 / 3.0, unrelated));
  }

  /** Work on starter code leaves it whole or adds much. A disguise changes it, and adds little. */
  private static boolean isEditedCopy(int[] print, int[] original) {
    int shared = Fingerprints.shared(print, original);
    return shared < WHOLE * original.length && shared > LITTLE_ADDED * print.length;
  }

  private static List<int[]> withoutStubs(List<int[]> fingerprints) {
    int[] sizes =
        fingerprints.stream()
            .mapToInt(print -> print.length)
            .filter(size -> size >= Fingerprints.LEAST_RUNS)
            .sorted()
            .toArray();
    int least =
        Math.max(Fingerprints.LEAST_RUNS, sizes.length == 0 ? 0 : sizes[sizes.length / 2] / STUB);
    return fingerprints.stream().filter(print -> print.length >= least).toList();
  }

  /** In a large class, a sample shows what is common. */
  private static List<int[]> sampleOf(List<int[]> fingerprints) {
    int step = 1 + fingerprints.size() / MOST_ASKED;
    return IntStream.range(0, fingerprints.size())
        .filter(i -> i % step == 0)
        .mapToObj(fingerprints::get)
        .toList();
  }

  private static int[] heldBy(double share, List<int[]> fingerprints) {
    return new Index(fingerprints)
        .heldBy(Math.max(LEAST_HOLDERS, (int) Math.ceil(share * fingerprints.size())));
  }
}
