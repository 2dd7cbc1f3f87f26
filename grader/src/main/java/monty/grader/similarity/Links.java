package monty.grader.similarity;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.IntStream;

/** Finds the pairs of submissions that share much of their code, and groups them. */
final class Links {
  /** One run in this many is indexed. All of them count towards a pair's score. */
  private static final int SAMPLING = 4;

  private static final int LEAST_TO_CONTAIN = 400;

  private final List<int[]> fingerprints;
  private final Index index;

  /** Two submissions by their numbers, and the share of their code that they have in common. */
  record Link(int first, int second, double score) {}

  /** What the shared code is a share of. */
  enum Measure {
    /** So that padding a copy does not hide it. */
    SMALLER,
    LARGER
  }

  Links(List<int[]> fingerprints) {
    this.fingerprints = fingerprints;
    index = new Index(fingerprints.stream().map(Links::sampled).toList());
  }

  /**
   * Returns the closest first. The submissions before {@code from} are not linked to each other.
   */
  List<Link> find(int from, int[] discounted, Measure measure, double least) {
    List<int[]> own =
        fingerprints.parallelStream()
            .map(print -> Fingerprints.without(print, discounted))
            .toList();
    return IntStream.range(from, fingerprints.size())
        .parallel()
        .boxed()
        .flatMap(
            one ->
                index.partners(one, sampled(own.get(one))).stream()
                    .map(
                        other ->
                            new Link(other, one, score(own.get(one), own.get(other), measure))))
        .filter(link -> link.score() >= least)
        .sorted(Comparator.comparingDouble(Link::score).reversed())
        .toList();
  }

  /** Returns the first member of each group that these make, and everyone who is in none. */
  List<int[]> onePerGroup(List<Link> links) {
    int[] group = IntStream.range(0, fingerprints.size()).toArray();
    join(links, group);
    return IntStream.range(0, group.length)
        .filter(i -> group[i] == i)
        .mapToObj(fingerprints::get)
        .toList();
  }

  /** Returns each group, the largest first, as the closest links that hold it together. */
  List<List<Link>> groups(List<Link> links) {
    int[] group = IntStream.range(0, fingerprints.size()).toArray();
    Map<Integer, List<Link>> groups = new TreeMap<>();
    for (Link link : join(links, group)) {
      groups.computeIfAbsent(group[link.first()], first -> new ArrayList<>()).add(link);
    }
    return groups.values().stream().sorted(Comparator.comparing(some -> -some.size())).toList();
  }

  private static double score(int[] one, int[] other, Measure measure) {
    int shared = Fingerprints.shared(one, other);
    int larger = Math.max(one.length, other.length);
    int smaller = Math.min(larger, Math.max(LEAST_TO_CONTAIN, Math.min(one.length, other.length)));
    return shared < Fingerprints.LEAST_RUNS
        ? 0
        : (double) shared / (measure == Measure.LARGER ? larger : smaller);
  }

  /**
   * Keeps the links that join two groups, and leaves each submission with its group's first member.
   */
  private static List<Link> join(List<Link> links, int[] group) {
    List<Link> kept = new ArrayList<>();
    for (Link link : links) {
      int first = root(group, link.first());
      int second = root(group, link.second());
      if (first != second) {
        group[Math.max(first, second)] = Math.min(first, second);
        kept.add(link);
      }
    }
    Arrays.setAll(group, i -> root(group, i));
    return kept;
  }

  private static int root(int[] group, int member) {
    int root = member;
    while (group[root] != root) {
      group[root] = group[group[root]];
      root = group[root];
    }
    return root;
  }

  private static int[] sampled(int[] print) {
    return Arrays.stream(print).filter(hash -> hash % SAMPLING == 0).toArray();
  }
}
