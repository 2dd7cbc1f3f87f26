package monty.grader.similarity;

import com.fasterxml.jackson.annotation.JsonIgnore;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.concurrent.ConcurrentSkipListMap;
import java.util.function.BiPredicate;
import java.util.function.Consumer;
import java.util.function.IntFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import monty.grader.intake.Submission;
import monty.grader.result.Student;
import monty.grader.text.MachineFault;
import monty.grader.text.Refusal;

/**
 * What a class shares.
 *
 * @param skipped a sentence for each submission that could not be compared
 */
public record Similarity(int submissions, List<Family> families, List<String> skipped) {
  private static final int PAIRS_IN_A_FAMILY = 3;
  private static final int PAIRS_IN_ALL = 100;

  /**
   * Submissions that are linked by shared code.
   *
   * @param team whether the roster makes them all partners
   * @param pairs one fewer than the members: the closest links that hold it together
   */
  public record Family(List<String> members, boolean team, List<Pair> pairs) {}

  /**
   * Two of a family.
   *
   * @param percent how much of the smaller one's code the other has, apart from what is common
   * @param passages empty for all but the first few pairs
   */
  public record Pair(
      String first, String second, int percent, boolean team, @JsonIgnore List<Passage> passages) {}

  /** {@code partners} says whether two submissions have an author in common. */
  public static Similarity among(List<Submission> all, BiPredicate<Student, Student> partners) {
    Map<Integer, String> skipped = new ConcurrentSkipListMap<>();
    List<int[]> prints =
        IntStream.range(0, all.size())
            .parallel()
            .mapToObj(
                i -> Runs.fingerprint(Runs.of(read(all.get(i), reason -> skipped.put(i, reason)))))
            .toList();
    Map<String, Long> namesakes =
        all.stream()
            .collect(Collectors.groupingBy(each -> each.student().name(), Collectors.counting()));
    IntFunction<String> label =
        i ->
            namesakes.getOrDefault(all.get(i).student().name(), 0L) > 1
                ? all.get(i).student().source()
                : all.get(i).student().name();
    Families finder = new Families(prints);
    List<Family> families = new ArrayList<>();
    int shown = 0;
    for (List<Families.Link> links : finder.find()) {
      List<Pair> pairs = new ArrayList<>();
      for (Families.Link link : links) {
        Submission first = all.get(link.first());
        Submission second = all.get(link.second());
        List<Passage> passages =
            pairs.size() < PAIRS_IN_A_FAMILY && shown++ < PAIRS_IN_ALL
                ? Passage.between(
                    read(first, reason -> {}), read(second, reason -> {}), finder::isCommon)
                : List.of();
        pairs.add(
            new Pair(
                label.apply(link.first()),
                label.apply(link.second()),
                (int) Math.round(100 * link.score()),
                partners.test(first.student(), second.student()),
                passages));
      }
      List<String> members =
          links.stream()
              .flatMap(link -> Stream.of(link.first(), link.second()))
              .distinct()
              .sorted()
              .map(label::apply)
              .toList();
      families.add(new Family(members, pairs.stream().allMatch(Pair::team), pairs));
    }
    return new Similarity(all.size(), families, List.copyOf(skipped.values()));
  }

  private static Map<String, byte[]> read(Submission submission, Consumer<String> skip) {
    try {
      return submission.read();
    } catch (Refusal | MachineFault e) {
      skip.accept(submission.student().source() + " is not compared: " + e.getMessage());
      return Map.of();
    }
  }
}
