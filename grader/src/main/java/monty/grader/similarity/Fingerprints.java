package monty.grader.similarity;

import java.util.Arrays;
import java.util.stream.IntStream;

/**
 * Works on fingerprints, which are the hashes of a submission's runs, sorted and without repeats.
 */
final class Fingerprints {
  /** With fewer runs than this, about ten lines, two programs may be alike by chance. */
  static final int LEAST_RUNS = 60;

  static final int[] NONE = {};

  private Fingerprints() {}

  static int[] of(IntStream hashes) {
    int[] all = hashes.toArray();
    Arrays.sort(all);
    return IntStream.range(0, all.length)
        .filter(i -> i == 0 || all[i] != all[i - 1])
        .map(i -> all[i])
        .toArray();
  }

  static int[] union(int[] one, int[] other) {
    return of(IntStream.concat(Arrays.stream(one), Arrays.stream(other)));
  }

  static int[] without(int[] print, int[] unwanted) {
    int[] kept = new int[print.length];
    int count = 0;
    int next = 0;
    for (int hash : print) {
      while (next < unwanted.length && unwanted[next] < hash) {
        next++;
      }
      if (next == unwanted.length || unwanted[next] != hash) {
        kept[count++] = hash;
      }
    }
    return count == print.length ? print : Arrays.copyOf(kept, count);
  }

  static int shared(int[] one, int[] other) {
    return one.length - without(one, other).length;
  }
}
