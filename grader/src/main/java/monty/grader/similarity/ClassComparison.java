package monty.grader.similarity;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.function.BiPredicate;
import java.util.function.IntPredicate;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import monty.grader.intake.Download;
import monty.grader.intake.Submission;
import monty.grader.result.Student;
import monty.grader.text.BadInput;
import monty.grader.text.MachineFault;
import monty.grader.text.Refusal;

/** Compares a class with itself, and with earlier classes. */
public final class ClassComparison {
  private static final double RELATED = 0.45;

  private static final int MANY = 3;
  private static final int PAIRS_IN_A_FAMILY = 3;
  private static final int PAIRS_IN_ALL = 100;

  private final BiPredicate<Student, Student> partners;
  private final List<Entry> earlier = new ArrayList<>();
  private final List<Entry> present = new ArrayList<>();
  private final List<String> warnings = new ArrayList<>();
  private int[] starter = Fingerprints.NONE;
  private int shown;

  /**
   * A submission that has been read.
   *
   * @param unread why it could not be; else empty
   */
  @SuppressWarnings("ArrayRecordComponent") // Never compared or changed.
  private record Entry(Submission submission, String label, int[] print, String unread) {}

  /** {@code partners} says whether two submissions have an author in common. */
  public ClassComparison(BiPredicate<Student, Student> partners) {
    this.partners = partners;
  }

  /** Names code that was given to everyone, which relates nobody. */
  public void addStarter(Path path, Predicate<Path> ours) {
    int[] print;
    try {
      print = TokenRuns.fingerprint(Submission.at(path, ours).read());
    } catch (Refusal e) {
      throw new BadInput(path, e.reason(), e);
    }
    if (print.length == 0) {
      warnings.add(path + " has no C functions, so it discounts nothing");
    }
    starter = Fingerprints.union(starter, print);
  }

  public void addEarlier(Path path, Download download) {
    download.warnings().forEach(warning -> warnings.add(path + ": " + warning));
    earlier.addAll(read(download.submissions(), " (earlier: " + path + ")"));
  }

  public Similarity compare(Download download) {
    warnings.addAll(download.warnings());
    present.addAll(read(download.submissions(), ""));
    List<Entry> all = Stream.concat(earlier.stream(), present.stream()).toList();
    List<int[]> fingerprints =
        all.stream().map(each -> Fingerprints.without(each.print, starter)).toList();
    List<int[]> ofClass = fingerprints.subList(earlier.size(), all.size());
    // Taken together, a large earlier class would outvote this one's starter code.
    int[] common =
        Fingerprints.union(
            CommonCode.in(ofClass), CommonCode.in(fingerprints.subList(0, earlier.size())));
    int[] discounted = Fingerprints.union(common, starter);

    Links links = new Links(fingerprints);
    List<List<Links.Link>> groups =
        links.groups(links.find(earlier.size(), common, Links.Measure.SMALLER, RELATED));
    List<Similarity.Family> families =
        groups.stream().map(group -> family(group, all, discounted)).toList();
    List<String> skippedEarlier = skipped(earlier, discounted);
    List<String> skipped = skipped(present, discounted);
    int compared = present.size() - skipped.size();
    warnOfCommonCode(ofClass, common);
    warnOfLargeFamily(groups, compared);
    return new Similarity(
        present.size(),
        compared,
        earlier.size() - skippedEarlier.size(),
        families,
        Stream.concat(skipped.stream(), skippedEarlier.stream()).toList(),
        warnings);
  }

  /** Code that was handed out and code that most of a class has copied look the same. */
  private void warnOfCommonCode(List<int[]> fingerprints, int[] common) {
    List<String> mostlyCommon = new ArrayList<>();
    int comparable = 0;
    for (int i = 0; i < fingerprints.size(); i++) {
      int[] print = fingerprints.get(i);
      if (print.length >= Fingerprints.LEAST_RUNS) {
        comparable++;
        if (2 * Fingerprints.shared(print, common) > print.length) {
          mostlyCommon.add(present.get(i).label);
        }
      }
    }
    if (isMany(mostlyCommon.size(), comparable)) {
      String message =
          "over half the code of %s submissions, such as %s, is common in the class and was not compared. If it was handed out, name it with --starter; if not, read it";
      String some = String.join(", ", mostlyCommon.subList(0, MANY));
      warnings.add(message.formatted(mostlyCommon.size(), some));
    }
  }

  private void warnOfLargeFamily(List<List<Links.Link>> groups, int compared) {
    long largest =
        groups.stream()
            .mapToLong(group -> members(group).filter(i -> i >= earlier.size()).count())
            .max()
            .orElse(0);
    if (starter.length == 0 && isMany(largest, compared)) {
      String advice = "If they were given code to start from, name it with --starter";
      warnings.add("one family has " + largest + " of the class. " + advice);
    }
  }

  /** Whether they are enough for their code to be taken as common. */
  private static boolean isMany(long some, long all) {
    return some >= MANY && 3 * some >= all;
  }

  private Similarity.Family family(List<Links.Link> links, List<Entry> all, int[] discounted) {
    List<Similarity.Pair> pairs = new ArrayList<>();
    for (Links.Link link : links) {
      Entry first = all.get(link.first());
      Entry second = all.get(link.second());
      IntPredicate isCommon = hash -> Arrays.binarySearch(discounted, hash) >= 0;
      boolean fits = pairs.size() < PAIRS_IN_A_FAMILY && shown++ < PAIRS_IN_ALL;
      List<Passage> passages =
          fits ? Passage.between(filesOf(first), filesOf(second), isCommon) : List.of();
      boolean team =
          link.first() >= earlier.size()
              && partners.test(first.submission.student(), second.submission.student());
      pairs.add(
          new Similarity.Pair(
              first.label, second.label, (int) Math.round(100 * link.score()), team, passages));
    }
    List<String> members = members(links).map(i -> all.get(i).label).toList();
    return new Similarity.Family(members, pairs.stream().allMatch(Similarity.Pair::team), pairs);
  }

  private static Stream<Integer> members(List<Links.Link> links) {
    return links.stream()
        .flatMap(link -> Stream.of(link.first(), link.second()))
        .distinct()
        .sorted();
  }

  private static List<String> skipped(List<Entry> entries, int[] discounted) {
    return entries.stream()
        .filter(
            each -> Fingerprints.without(each.print, discounted).length < Fingerprints.LEAST_RUNS)
        .map(each -> each.label + " is not compared: " + whySkipped(each))
        .toList();
  }

  private static String whySkipped(Entry entry) {
    if (!entry.unread.isEmpty()) {
      return entry.unread;
    }
    if (entry.print.length < Fingerprints.LEAST_RUNS) {
      return entry.print.length == 0 ? "no C function was found in it" : "it has too little C";
    }
    return "it has next to nothing beyond the starter code, or what is common in the class";
  }

  private static List<Entry> read(List<Submission> submissions, String suffix) {
    Map<String, Long> namesakes =
        submissions.stream()
            .collect(Collectors.groupingBy(each -> each.student().name(), Collectors.counting()));
    Predicate<Student> isUnique = student -> namesakes.getOrDefault(student.name(), 0L) == 1;
    return submissions.parallelStream().map(each -> read(each, isUnique, suffix)).toList();
  }

  private static Entry read(Submission submission, Predicate<Student> isUnique, String suffix) {
    Student student = submission.student();
    String label = isUnique.test(student) ? student.name() : student.source();
    try {
      return new Entry(submission, label + suffix, TokenRuns.fingerprint(submission.read()), "");
    } catch (Refusal | MachineFault e) {
      String why = String.valueOf(e.getMessage());
      return new Entry(submission, student.source() + suffix, Fingerprints.NONE, why);
    }
  }

  /** The files are read again, so that a class is never in memory whole. */
  private Map<String, byte[]> filesOf(Entry entry) {
    try {
      return entry.submission.read();
    } catch (Refusal | MachineFault e) {
      warnings.add("the passages of " + entry.label + " are not shown: " + e.getMessage());
      return Map.of();
    }
  }
}
