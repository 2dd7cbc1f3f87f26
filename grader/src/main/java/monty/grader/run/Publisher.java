package monty.grader.run;

import java.io.IOException;
import java.nio.file.FileSystemException;
import java.nio.file.Path;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Queue;
import java.util.function.UnaryOperator;
import java.util.stream.Stream;
import monty.grader.report.Staging;
import monty.grader.result.Adjustment;
import monty.grader.result.Brief;
import monty.grader.result.Header;
import monty.grader.result.ScoreChange;
import monty.grader.result.Student;
import monty.grader.result.SubmissionResult;
import monty.grader.text.BadInput;
import monty.grader.text.MachineFault;
import monty.grader.text.Words;

/** The end of a run or a merge: applies the teacher's adjustments, and writes the reports. */
public final class Publisher {
  private final Outputs outputs;

  /** Gives results one at a time, so that a class is never in memory whole. */
  interface Results {
    Optional<SubmissionResult> next() throws IOException;
  }

  public Publisher(Outputs outputs) {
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
      List<Brief> briefs =
          folders.stream()
              .flatMap(folder -> EarlierReport.in(folder).stream())
              .flatMap(report -> report.results().values().stream())
              .toList();
      if (header.subject() == Header.Subject.CLASS || folders.size() == 1) {
        return publish(summary, briefs.stream().map(Brief::student).toList(), shards::next);
      }
      List<SubmissionResult> parts =
          Stream.generate(shards::next)
              .takeWhile(Optional::isPresent)
              .map(Optional::orElseThrow)
              .toList();
      return publish(
          summary,
          Pipeline.score(parts.get(0).student(), CaseShards.join(parts), header.tasks())
              .adjusted(parts.get(0).adjustmentsOrNone()));
    }
  }

  Summary publish(Summary summary, SubmissionResult only) {
    Queue<SubmissionResult> left = new ArrayDeque<>(List.of(only));
    return publish(summary, List.of(only.student()), () -> Optional.ofNullable(left.poll()));
  }

  Summary publish(Summary summary, List<Student> students, Results results) {
    Header header = summary.header;
    Optional<EarlierReport> replaced = EarlierReport.in(out());
    Map<String, Brief> before = EarlierReport.comparable(header, out(), replaced);
    Map<String, List<Adjustment>> adjustments = adjustments(summary, students, before);
    header
        .partial()
        .filter(any -> outputs.gradebook().isPresent())
        .ifPresent(
            partial ->
                summary.warnings.add(
                    partial + ", yet the gradebook gets its scores as whole grades"));
    try (Reports reports = new Reports(outputs, header, summary.changes)) {
      for (Optional<SubmissionResult> next = results.next();
          next.isPresent();
          next = results.next()) {
        SubmissionResult earned = next.get();
        List<Adjustment> usual =
            outputs.adjustments().isPresent() ? List.of() : earned.adjustmentsOrNone();
        SubmissionResult result =
            earned.adjusted(
                usual.isEmpty() ? adjustments.getOrDefault(earned.source(), usual) : usual);
        Optional.ofNullable(before.get(result.source()))
            .flatMap(earlier -> ScoreChange.between(earlier, result.brief()))
            .ifPresent(summary.changes::add);
        reports.add(result);
        summary.add(result);
      }
      Staging drafts = reports.finish();
      OutputFolder folder = new OutputFolder(out(), summary.warnings);
      if (replaced.filter(earlier -> earlier.outlasts(header, students)).isPresent()) {
        summary.keptClassIn(folder.putClassAside());
      }
      folder.commit(drafts);
    } catch (IOException e) {
      String file =
          e instanceof FileSystemException named && named.getFile() != null
              ? named.getFile()
              : out().toString();
      throw new MachineFault("cannot write " + file + ": " + Words.reason(e), e);
    }
    return summary;
  }

  /** Without a file of them, those of the earlier report stand, so that a regrade loses none. */
  private Map<String, List<Adjustment>> adjustments(
      Summary summary, List<Student> students, Map<String, Brief> before) {
    // A shard has only some of the students that the teacher's files name.
    List<String> doubts = summary.header.shard().count() > 1 ? new ArrayList<>() : summary.warnings;
    doubts.addAll(outputs.roster().doubts(students));
    if (outputs.adjustments().isPresent()) {
      return outputs
          .adjustments()
          .get()
          .assign(students, outputs.roster(), outputs.gradebook(), doubts);
    }
    Map<String, List<Adjustment>> kept = new HashMap<>();
    students.stream()
        .map(student -> before.get(student.source()))
        .filter(Objects::nonNull)
        .forEach(
            earlier ->
                Optional.ofNullable(earlier.adjustments())
                    .ifPresent(some -> kept.put(earlier.source(), some)));
    if (!kept.isEmpty()) {
      summary.warnings.add(
          "the earlier report's adjustments to "
              + Words.count(kept.size(), "submission")
              + " still apply; --adjust replaces them");
    }
    return kept;
  }
}
