package monty.grader.run;

import java.io.IOException;
import java.nio.file.FileSystemException;
import java.nio.file.Path;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Queue;
import java.util.Set;
import java.util.function.UnaryOperator;
import java.util.stream.Stream;
import monty.grader.report.Staging;
import monty.grader.result.Header;
import monty.grader.result.Status;
import monty.grader.result.SubmissionResult;
import monty.grader.text.BadInput;
import monty.grader.text.MachineFault;
import monty.grader.text.Words;

/** The end of a run or a merge: writes the reports, and sums up. */
public final class Publisher {
  private final Outputs outputs;

  /** Gives results one at a time, so that a class is never in memory whole. */
  interface Results {
    Optional<SubmissionResult> next() throws IOException;

    static Results of(SubmissionResult only) {
      Queue<SubmissionResult> left = new ArrayDeque<>(List.of(only));
      return () -> Optional.ofNullable(left.poll());
    }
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

  static MachineFault cannotWrite(Path where, IOException e) {
    String file =
        e instanceof FileSystemException named && named.getFile() != null
            ? named.getFile()
            : where.toString();
    return new MachineFault("cannot write " + file + ": " + Words.reason(e), e);
  }

  /** Joins the reports of shards. {@code failUnder} may change the shards' own. */
  public Summary merge(List<Path> folders, UnaryOperator<Double> failUnder) {
    try (Shards shards = new Shards(folders)) {
      Header header = shards.header();
      check(header.submissionCount());
      Results results = shards::next;
      if (header.subject() != Header.Subject.CLASS && folders.size() > 1) {
        List<SubmissionResult> parts =
            Stream.generate(shards::next)
                .takeWhile(Optional::isPresent)
                .map(Optional::orElseThrow)
                .toList();
        results =
            Results.of(
                Pipeline.score(parts.get(0).student(), CaseShards.join(parts), header.tasks()));
      }
      return publish(header, results, failUnder.apply(header.failUnder()));
    }
  }

  Summary publish(Header header, Results results, double failUnder) {
    Optional<SubmissionResult> only = Optional.empty();
    Optional<Path> keptClass = Optional.empty();
    Set<String> sources = new HashSet<>();
    List<String> warnings = new ArrayList<>();
    List<String> faults = new ArrayList<>();
    int below = 0;
    double sum = 0;
    try (Reports reports = new Reports(out(), header, outputs.gradebook(), outputs.gradescope())) {
      for (Optional<SubmissionResult> next = results.next();
          next.isPresent();
          next = results.next()) {
        SubmissionResult result = next.get();
        reports.add(result);
        sources.add(result.source());
        if (header.subject() != Header.Subject.CLASS) {
          only = next;
        }
        if (result.status() == Status.ERROR) {
          faults.add(result.name() + " was not graded: " + result.reason());
        }
        below += result.status() != Status.ERROR && result.score() < failUnder ? 1 : 0;
        sum += result.score();
      }
      Staging drafts = reports.finish();
      OutputFolder folder = new OutputFolder(out(), warnings);
      if (EarlierReport.in(out())
          .filter(earlier -> earlier.outlasts(header, sources))
          .isPresent()) {
        keptClass = Optional.of(folder.putClassAside());
      }
      folder.commit(drafts);
    } catch (IOException e) {
      throw cannotWrite(out(), e);
    }
    int graded = header.submissionCount() - faults.size();
    return new Summary(
        only, graded, sum / Math.max(1, graded), below, failUnder, faults, warnings, keptClass);
  }
}
