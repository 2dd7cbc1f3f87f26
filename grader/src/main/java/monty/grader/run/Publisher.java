package monty.grader.run;

import java.io.IOException;
import java.nio.file.FileSystemException;
import java.nio.file.Path;
import java.util.ArrayDeque;
import java.util.Comparator;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Queue;
import java.util.Set;
import java.util.function.UnaryOperator;
import java.util.stream.Stream;
import monty.grader.gradebook.ClassList;
import monty.grader.output.OutputFolder;
import monty.grader.output.Staging;
import monty.grader.result.Header;
import monty.grader.result.ScoreChange;
import monty.grader.result.Student;
import monty.grader.result.SubmissionResult;
import monty.grader.text.BadInput;
import monty.grader.text.MachineFault;
import monty.grader.text.Words;

/** Ends a run or a merge: applies the teacher's adjustments, and writes the reports. */
public final class Publisher {
  final OutputOptions outputs;

  /** Gives results one at a time, so that a class is never in memory whole. */
  interface Results {
    Optional<SubmissionResult> next() throws IOException;
  }

  public Publisher(OutputOptions outputs) {
    this.outputs = outputs;
  }

  Path out() {
    return outputs.folder();
  }

  /** Refuses now what would otherwise fail only after all the grading. */
  void check(int submissions) {
    if (outputs.gradescope().isPresent() && submissions != 1) {
      throw new BadInput("--gradescope is for one submission, and there are " + submissions);
    }
  }

  /** Joins the reports of shards. {@code failUnder} may change the shards' own. */
  public Summary merge(List<Path> folders, UnaryOperator<Double> failUnder) {
    try (Shards shards = new Shards(folders)) {
      Header header = shards.header();
      check(header.submissionCount());
      Summary summary = new Summary(header, failUnder.apply(header.failUnder()));
      boolean byCase = header.subject() != Header.Subject.CLASS && folders.size() > 1;
      // Each shard of one program has the same student, and the same adjustments.
      List<EarlierReport> reports =
          folders.stream()
              .limit(byCase ? 1 : folders.size())
              .map(folder -> EarlierReport.read(folder, outputs))
              .toList();
      List<Student> students =
          reports.stream()
              .flatMap(report -> report.results().keySet().stream())
              .sorted(Comparator.comparing(Student::source))
              .toList();
      Draft draft = new Draft(summary, students, List.of(), reports);
      if (!byCase) {
        return draft.publish(shards::next);
      }
      List<SubmissionResult> parts =
          Stream.generate(shards::next)
              .takeWhile(Optional::isPresent)
              .map(Optional::orElseThrow)
              .toList();
      return draft.publish(
          only(Pipeline.score(parts.get(0).student(), CaseShards.join(parts), header.tasks())));
    }
  }

  Summary publish(Summary summary, SubmissionResult result) {
    return prepare(summary, List.of(result.student()), List.of()).publish(only(result));
  }

  /**
   * Settles all that needs no results, so that a mistake in the teacher's files costs no grading.
   *
   * @param students the whole class, even for a shard
   * @param replaced those that later downloads have replaced
   */
  Draft prepare(Summary summary, List<Student> students, List<Student> replaced) {
    return new Draft(summary, students, replaced, List.of());
  }

  private static Results only(SubmissionResult result) {
    Queue<SubmissionResult> left = new ArrayDeque<>(List.of(result));
    return () -> Optional.ofNullable(left.poll());
  }

  /** A report that lacks only its results. */
  final class Draft {
    private final Summary summary;
    private final ClassList list;
    private final Set<Student> published;
    private final Regrade regrade;
    private final Adjuster adjuster;

    private Draft(
        Summary summary,
        List<Student> students,
        List<Student> replaced,
        List<EarlierReport> shards) {
      this.summary = summary;
      Header header = summary.header;
      list = outputs.classOf(students);
      published =
          new HashSet<>(
              header.subject() == Header.Subject.CLASS
                  ? header.shard().select(students)
                  : students);
      regrade = new Regrade(outputs, header, list);
      summary.warnings.addAll(outputs.roster().doubts(students, replaced));
      adjuster = new Adjuster(outputs, list, regrade, shards, replaced, summary.warnings);
      header
          .partial()
          .filter(any -> outputs.gradebook().isPresent())
          .ifPresent(
              partial ->
                  summary.warnings.add(
                      partial + ", yet the gradebook gets its scores as whole grades"));
      outputs.gradebook().ifPresent(book -> book.addWithoutWork(adjuster.gradesWithoutWork()));
    }

    Summary publish(Results results) {
      Header header =
          adjuster.rememberIn(
              summary.header,
              list.submissions().stream().filter(each -> !published.contains(each)).toList());
      try (Reports reports = new Reports(outputs, header, list, summary)) {
        for (Optional<SubmissionResult> next = results.next();
            next.isPresent();
            next = results.next()) {
          SubmissionResult result = adjuster.adjust(next.get());
          regrade
              .previous(result.student(), null)
              .flatMap(earlier -> ScoreChange.between(earlier, result.summary()))
              .ifPresent(summary.changes::add);
          reports.add(result);
          summary.add(result);
        }
        Staging drafts = reports.finish();
        OutputFolder folder = new OutputFolder(out(), summary.warnings);
        if (regrade.mustKeepLatest(published)) {
          summary.keptClassIn(folder.putClassAside());
        }
        folder.commit(drafts);
        summary.written.addAll(drafts.drafts().keySet());
      } catch (IOException e) {
        String file =
            e instanceof FileSystemException named && named.getFile() != null
                ? named.getFile()
                : out().toString();
        throw new MachineFault("cannot write " + file + ": " + Words.reason(e), e);
      }
      return summary;
    }
  }
}
