package monty.grader.run;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import monty.grader.output.OutputFolder;
import monty.grader.output.OutputLock;
import monty.grader.output.Staging;
import monty.grader.report.FormatWriter;
import monty.grader.report.GradesCsv;
import monty.grader.report.JunitReport;
import monty.grader.report.ProblemCases;
import monty.grader.report.html.ProgramPage;
import monty.grader.report.json.GradescopeResults;
import monty.grader.report.json.JsonReport;
import monty.grader.report.json.ReportReader;
import monty.grader.report.view.Changes;
import monty.grader.report.view.Rerun;
import monty.grader.report.view.RunView;
import monty.grader.report.view.SubmissionView;
import monty.grader.result.Header;
import monty.grader.result.SubmissionResult;
import monty.grader.text.BadInput;

/** The reports of one program, in an output folder that may hold an earlier run's. */
public final class ProgramReports implements PlainRun.Publisher, Reports.Formats {
  private final Path out;
  private final Optional<Path> gradescope;
  private final Function<Header, Rerun> reruns;
  private final Optional<Earlier> earlier;

  /** A class's report has no one result. */
  private record Earlier(Header header, Optional<SubmissionResult> result) {
    static Earlier of(ReportReader reader) {
      boolean ofAClass = reader.header().subject() == Header.Subject.CLASS;
      return new Earlier(reader.header(), ofAClass ? Optional.empty() : reader.next());
    }
  }

  /** Reads the earlier report, so the caller holds the folder's lock. */
  public ProgramReports(Path out, Optional<Path> gradescope, Function<Header, Rerun> reruns) {
    this.reruns = reruns;
    this.out = out;
    this.gradescope = gradescope;
    earlier = ReportReader.readEarlier(out, Earlier::of);
  }

  /** Whether a teacher has adjusted the earlier result. */
  public boolean wasAdjusted() {
    Optional<SubmissionResult> last = earlier.flatMap(Earlier::result);
    return last.isPresent()
        && (earlier.get().header().adjustments() != null
            || last.get().marks().adjustments() != null);
  }

  /**
   * Puts an error in place of an earlier run's {@code junit.xml}, which CI would publish as this
   * run's. A class's report is never touched.
   *
   * @throws BadInput if another run has the folder, or its report is too damaged to say whose it is
   */
  public static void withdraw(Path out, String reason, List<String> warnings) throws IOException {
    if (!Files.exists(out.resolve(OutputFolder.JSON))) {
      return;
    }
    OutputLock lock = new OutputLock(out);
    try (lock;
        ReportReader earlier = new ReportReader(out);
        Staging staging = new Staging(out)) {
      if (earlier.header().subject() != Header.Subject.CLASS) {
        staging.write(OutputFolder.JUNIT, JunitReport.ofError(reason));
        staging.carryOver(name -> true);
        new OutputFolder(out, warnings).commit(staging);
      }
    }
  }

  public RunView viewOf(Header header, SubmissionResult result) {
    Changes changes = new Changes();
    if (earlier.isPresent() && earlier.get().result().isPresent()) {
      changes.compare(earlier.get().header(), earlier.get().result().get(), header, result);
    }
    return new RunView(header, new SubmissionView(result), changes, reruns.apply(header));
  }

  @Override
  public Summary publish(Header header, SubmissionResult result) {
    Summary summary = new Summary(header, header.passRule(), new ArrayList<>());
    boolean holdsAClass = earlier.isPresent() && earlier.get().result().isEmpty();
    return Reports.write(out, this, Reports.Results.of(result), holdsAClass, summary);
  }

  @Override
  public List<FormatWriter> open(Staging staging, Header header) throws IOException {
    List<FormatWriter> writers = new ArrayList<>();
    writers.add(new JsonReport(staging, header));
    writers.add(new ProgramPage(staging, result -> viewOf(header, result)));
    writers.add(new JunitReport(staging, header, JunitReport.Diffs.OF_EACH_CASE));
    writers.add(new GradesCsv(staging, header, GradesCsv.Links.NONE));
    writers.add(new ProblemCases(staging, header));
    gradescope.ifPresent(file -> writers.add(new GradescopeResults(file, header)));
    return writers;
  }
}
