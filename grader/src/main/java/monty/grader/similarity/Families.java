package monty.grader.similarity;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.TreeMap;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

/** Groups submissions that share much of the code which is theirs alone. */
final class Families {
  /** One run in this many is indexed. All of them count towards a pair's score. */
  private static final int SAMPLING = 4;

  private static final double RELATED = 0.45;
  private static final double NEAR_COPY = 0.7;
  private static final double NEARLY_EVERYONE = 0.8;
  private static final int LEAST_FOR_COMMON = 4;
  private static final int MOST_SPEAKERS = 300;
  private static final int LEAST_RUNS = 60;
  private static final int LEAST_TO_CONTAIN = 400;

  private final List<int[]> prints;
  private final Index index;
  private int[] common = {};

  /** Two submissions by their numbers, and the share of their code that they have in common. */
  record Link(int first, int second, double score) {}

  Families(List<int[]> prints) {
    this.prints = prints;
    index = new Index(prints.stream().map(Families::sampled).toList());
  }

  /**
   * Returns each family as the links that hold it together, the closest first. What a third of the
   * class has is discounted, but near copies count as one for that, or a large family would hide
   * itself.
   */
  List<List<Link>> find() {
    int[] alone = IntStream.range(0, prints.size()).toArray();
    discount(NEARLY_EVERYONE, alone);
    int[] copies = alone.clone();
    join(links(NEAR_COPY), copies);
    int[] everyones = common;
    discount(1 / 3.0, copies);
    common = IntStream.concat(Arrays.stream(everyones), Arrays.stream(common)).sorted().toArray();
    int[] family = alone.clone();
    List<Link> links = join(links(RELATED), family);
    return links.stream()
        .collect(
            Collectors.groupingBy(link -> family[link.first()], TreeMap::new, Collectors.toList()))
        .values()
        .stream()
        .sorted(Comparator.comparing(some -> -some.size()))
        .toList();
  }

  boolean isCommon(int hash) {
    return Arrays.binarySearch(common, hash) >= 0;
  }

  /**
   * Takes as common what this share of the groups has. In a large class, a few hundred speak for
   * all.
   */
  private void discount(double share, int[] groupOf) {
    int[] groups = IntStream.range(0, prints.size()).filter(i -> groupOf[i] == i).toArray();
    int step = 1 + groups.length / MOST_SPEAKERS;
    List<int[]> speakers =
        IntStream.range(0, groups.length)
            .filter(i -> i % step == 0)
            .mapToObj(i -> prints.get(groups[i]))
            .toList();
    common =
        new Index(speakers)
            .heldBy(Math.max(LEAST_FOR_COMMON, (int) Math.ceil(share * speakers.size())));
  }

  private List<Link> links(double least) {
    List<int[]> own = prints.parallelStream().map(print -> without(print, common)).toList();
    return IntStream.range(0, prints.size())
        .parallel()
        .boxed()
        .flatMap(
            one ->
                index
                    .partners(one, sampled(hasLittleOwn(own, one) ? prints.get(one) : own.get(one)))
                    .stream()
                    .map(other -> new Link(other, one, score(own, one, other))))
        .filter(link -> link.score() >= least)
        .sorted(Comparator.comparingDouble(Link::score).reversed())
        .toList();
  }

  /** It is the share of the smaller one, so that padding a copy does not hide it. */
  private double score(List<int[]> own, int one, int other) {
    // With next to nothing of their own, two are related only if they are alike as wholes.
    boolean whole = hasLittleOwn(own, one) || hasLittleOwn(own, other);
    int[] first = (whole ? prints : own).get(one);
    int[] second = (whole ? prints : own).get(other);
    int shared = first.length - without(first, second).length;
    int larger = Math.max(first.length, second.length);
    double score =
        (double) shared
            / (whole
                ? larger
                : Math.min(
                    larger, Math.max(LEAST_TO_CONTAIN, Math.min(first.length, second.length))));
    return shared < LEAST_RUNS || (whole && score < NEAR_COPY) ? 0 : score;
  }

  private boolean hasLittleOwn(List<int[]> own, int submission) {
    return own.get(submission).length < prints.get(submission).length / 8;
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

  /** Both are sorted. */
  private static int[] without(int[] print, int[] unwanted) {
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
    return Arrays.copyOf(kept, count);
  }
}
