package monty.grader.classroom;

import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;
import monty.grader.gradebook.Author;
import monty.grader.gradebook.ClassList;
import monty.grader.gradebook.Roster;
import monty.grader.output.OutputFolder;
import monty.grader.result.Header;
import monty.grader.result.Person;
import monty.grader.result.ResultSummary;
import monty.grader.result.Student;
import org.jspecify.annotations.Nullable;

/** Relates a run to the reports of the same assignment that its output folder already holds. */
final class Regrade {
  /** The newest first. A recheck or another assignment may have put them aside since. */
  final List<EarlierReport> earlier;

  private final Header header;
  private final ClassList now;
  private final Optional<EarlierReport> latest;

  Regrade(OutputOptions outputs, Header header, ClassList now) {
    this.header = header;
    this.now = now;
    latest = EarlierReport.in(outputs.folder(), outputs);
    Stream<EarlierReport> kept =
        OutputFolder.keptClasses(outputs.folder()).stream()
            .flatMap(folder -> EarlierReport.in(folder, outputs).stream());
    earlier =
        Stream.concat(latest.stream(), kept)
            .filter(report -> difference(report).isEmpty())
            .toList();
  }

  /** Returns the last result of a submission's first author who has one, or of that member. */
  Optional<ResultSummary> previous(Student submission, @Nullable Person member) {
    List<Author> authors = now.authorsOf(submission);
    List<Author> named = authors.stream().filter(each -> each.person().equals(member)).toList();
    return earlier.stream()
        .flatMap(
            report ->
                (named.isEmpty() ? authors : named)
                    .stream().flatMap(author -> report.resultOf(author, now).stream()))
        .findFirst();
  }

  /** Says why the folder's adjustments are not this run's, if it has some and they are not. */
  Optional<String> adjustmentsLeftBehind() {
    String message =
        "the earlier report is taken for another assignment's, because %s, so its adjustments are not applied; if they should be, give them to --adjust";
    return latest
        .filter(report -> report.header().subject() == header.subject())
        .filter(report -> !report.people().adjustments.isEmpty())
        .flatMap(this::difference)
        .map(message::formatted);
  }

  /** Names each option that the last run or a shard had, and that this run lacks. */
  List<String> optionsLeftOut(List<EarlierReport> shards, Roster roster) {
    List<Header> before =
        Stream.concat(earlier.stream().limit(1), shards.stream())
            .map(EarlierReport::header)
            .toList();
    String message = "the last run had %s %s, and this one has none; to keep %s, give it again";
    List<String> warnings = new ArrayList<>();
    for (Header run : before) {
      if (run.roster() != null && roster.file.isEmpty()) {
        warnings.add(message.formatted("--roster", run.roster(), "its teams and names"));
      }
      if (run.deadline() != null && header.deadline() == null) {
        warnings.add(message.formatted("--deadline", run.deadline(), "late commits out"));
      }
      if (run.lateCredit() != null && header.lateCredit() == null) {
        warnings.add(message.formatted("--late-credit", run.lateCredit(), "the second chance"));
      }
    }
    return warnings.stream().distinct().toList();
  }

  /** Names those whose late work the last run had, and who are now back to their first. */
  List<String> lateWorkLeftOut() {
    if (earlier.isEmpty()) {
      return List.of();
    }
    ClassList then = earlier.get(0).people().list;
    String message =
        "the last run had late work of %s, and this one has not; to keep it, give its --submissions again";
    return then.submissions().stream()
        .filter(work -> work.download() > 1)
        .filter(late -> then.authorsOf(late).stream().anyMatch(each -> lacks(late, each, then)))
        .map(late -> message.formatted(late.name()))
        .toList();
  }

  private boolean lacks(Student late, Author author, ClassList then) {
    Student work = now.counterpart(author, then).map(Author::submission).orElse(null);
    return work == null || (work.download() == 1 && !Objects.equals(work.work(), late.work()));
  }

  /** Whether the folder holds a class's results that a report of these would not give again. */
  boolean mustKeepLatest(Set<Student> published) {
    return latest
        .filter(report -> report.header().subject() == Header.Subject.CLASS)
        .filter(
            report ->
                !(difference(report).isEmpty() || wasTrialOfThis(report))
                    || !isAllIn(report.people().list, published))
        .isPresent();
  }

  /** A run of a few cases, before the whole suite, is not worth keeping. */
  private boolean wasTrialOfThis(EarlierReport report) {
    return header.subject() == Header.Subject.CLASS
        && header.filter() == null
        && report.header().filter() != null
        && report.header().suite().equals(header.suite())
        && report.adjustmentsId().isEmpty();
  }

  private boolean isAllIn(ClassList then, Set<Student> published) {
    return then.submissions().stream()
        .flatMap(submission -> then.authorsOf(submission).stream())
        .map(author -> now.counterpart(author, then))
        .allMatch(same -> same.isPresent() && published.contains(same.get().submission()));
  }

  private Optional<String> difference(EarlierReport report) {
    return AssignmentMatcher.difference(
        report.header(), report.people().list.submissions(), header, now.submissions());
  }
}
