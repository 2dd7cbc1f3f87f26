package monty.grader.similarity;

import java.util.Arrays;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;

/** Says which submissions have each run. It proposes a few partners for each, never all pairs. */
final class Index {
  private static final int HOLDERS_ASKED = 12;
  private static final int PARTNERS = 4;

  /** A run's hash in the high half, and a submission's number in the low one; sorted. */
  private final long[] entries;

  Index(List<int[]> fingerprints) {
    entries = new long[fingerprints.stream().mapToInt(print -> print.length).sum()];
    int next = 0;
    for (int submission = 0; submission < fingerprints.size(); submission++) {
      for (int hash : fingerprints.get(submission)) {
        entries[next++] = (long) hash << 32 | submission;
      }
    }
    Arrays.sort(entries);
  }

  /** Returns, sorted, the runs that at least this many submissions have. */
  int[] heldBy(int least) {
    return IntStream.range(least - 1, entries.length)
        .filter(i -> entries[i] >> 32 == entries[i - least + 1] >> 32)
        .map(i -> (int) (entries[i] >> 32))
        .distinct()
        .toArray();
  }

  /**
   * Returns the earlier submissions that share most of these runs. Only the first few holders of
   * each are asked, so a family of hundreds costs no more for each member than one of a dozen.
   */
  List<Integer> partners(int submission, int[] runs) {
    Map<Integer, Integer> votes = new HashMap<>();
    for (int hash : runs) {
      int found = Arrays.binarySearch(entries, (long) hash << 32);
      int first = found < 0 ? -found - 1 : found;
      for (int i = first;
          i < first + HOLDERS_ASKED
              && i < entries.length
              && entries[i] >> 32 == hash
              && (int) entries[i] < submission;
          i++) {
        votes.merge((int) entries[i], 1, Integer::sum);
      }
    }
    Comparator<Integer> mostVotes = Comparator.comparing(each -> -votes.getOrDefault(each, 0));
    return votes.keySet().stream()
        .sorted(mostVotes.thenComparing(Comparator.naturalOrder()))
        .limit(PARTNERS)
        .toList();
  }
}
