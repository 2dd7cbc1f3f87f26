package monty.grader.classroom;

import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.function.UnaryOperator;
import java.util.stream.Collectors;
import monty.grader.gradebook.ClassList;
import monty.grader.gradebook.FeedbackFolders;
import monty.grader.gradebook.Gradebook;
import monty.grader.output.OutputFolder;
import monty.grader.output.Staging;
import monty.grader.report.FormatWriter;
import monty.grader.report.GradesCsv;
import monty.grader.report.JunitReport;
import monty.grader.report.html.ClassPages;
import monty.grader.report.html.FeedbackZip;
import monty.grader.report.html.HiddenCasePages;
import monty.grader.report.json.GradescopeResults;
import monty.grader.report.json.JsonReport;
import monty.grader.result.Header;
import monty.grader.result.PassRule;
import monty.grader.result.ScoreChange;
import monty.grader.result.Student;
import monty.grader.result.SubmissionResult;
import monty.grader.run.Reports;
import monty.grader.run.Summary;
import monty.grader.text.BadInput;

/** Writes reports with all that a teacher adds: adjustments, the gradebook and feedback. */
public final class ClassPublisher {
  /** The scores that differ from those of the folder's earlier report. */
  public final List<ScoreChange> changes = new ArrayList<>();

  /** Who is left out of {@code feedback.zip}, and what had to be presumed for it. */
  public final List<String> feedbackNotes = new ArrayList<>();

  final OutputOptions outputs;

  public ClassPublisher(OutputOptions outputs) {
    this.outputs = outputs;
  }

  /** Refuses now what would otherwise fail only after all the grading. */
  void check(int submissions) {
    if (outputs.gradescope().isPresent() && submissions != 1) {
      throw new BadInput("--gradescope is for one submission, and there are " + submissions);
    }
  }

  /**
   * Settles all that needs no results, so that a mistake in the teacher's files costs no grading.
   *
   * @param students the whole class, even for a shard
   * @param replaced those that later downloads have replaced
   */
  Draft prepare(Header header, List<Student> students, List<Student> replaced) {
    return new Draft(header, students, header.shard().select(students), replaced, List.of());
  }

  /** Publishes one program in its own formats, as a class of one. */
  public Summary publish(Header header, SubmissionResult result, Reports.Formats formats) {
    List<Student> one = List.of(result.student());
    return new Draft(header, one, one, List.of(), List.of())
        .publish(Reports.Results.of(result), formats, header.passRule());
  }

  /** Joins the reports of shards. {@code passRule} may change the shards' own. */
  public Summary merge(
      List<Path> folders, UnaryOperator<PassRule> passRule, Reports.Formats ofOneProgram) {
    try (Shards shards = new Shards(folders)) {
      Header header = shards.header();
      check(header.submissionCount());
      boolean byCase = header.subject() != Header.Subject.CLASS;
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
      Draft draft = new Draft(header, students, students, List.of(), reports);
      for (Path folder : folders) {
        if (OutputFolder.stateOfReport(folder) == OutputFolder.State.EDITED) {
          Path file = folder.resolve(OutputFolder.JSON);
          draft.warnings.add(file + " is not as the grader wrote it, and is merged as it is now");
        }
      }
      return draft.publish(
          byCase && folders.size() > 1 ? Reports.Results.of(shards.joined()) : shards::next,
          byCase ? ofOneProgram : this::openFormats,
          passRule.apply(header.passRule()));
    }
  }

  private List<FormatWriter> openFormats(Staging staging, Header header) throws IOException {
    List<FormatWriter> writers = new ArrayList<>();
    writers.add(new JsonReport(staging, header));
    writers.add(new ClassPages(staging, header, changes));
    writers.add(new HiddenCasePages(staging, header));
    writers.add(new JunitReport(staging, header, JunitReport.Diffs.OF_EACH_PROBLEM));
    writers.add(new GradesCsv(staging, header, GradesCsv.Links.TO_PAGES));
    outputs.gradescope().ifPresent(file -> writers.add(new GradescopeResults(file, header)));
    return writers;
  }

  /** A report that lacks only its results. */
  final class Draft {
    private final List<String> warnings = new ArrayList<>();
    private final Header header;
    private final ClassList list;
    private final Set<Student> published;
    private final Set<Student> late = new HashSet<>();
    private final Regrade regrade;
    private final Adjuster adjuster;

    private Draft(
        Header header,
        List<Student> students,
        List<Student> published,
        List<Student> replaced,
        List<EarlierReport> shards) {
      this.header = header;
      late.addAll(outputs.lateByWorksheet(students));
      this.published = published.stream().map(this::marked).collect(Collectors.toSet());
      list = outputs.classOf(students.stream().map(this::marked).toList());
      regrade = new Regrade(outputs, header, list);
      warnings.addAll(outputs.roster().doubts(students, replaced));
      warnings.addAll(regrade.lateWorkLeftOut());
      warnings.addAll(regrade.optionsLeftOut(shards, outputs.roster()));
      adjuster = new Adjuster(outputs, header, list, regrade, shards, replaced, warnings);
      if (outputs.gradebook().isPresent()) {
        String remark = ", yet the gradebook gets its scores as whole grades";
        header.partial().ifPresent(partial -> warnings.add(partial + remark));
        outputs.gradebook().get().addWithoutWork(adjuster.gradesWithoutWork());
      }
    }

    /** The mark is added only now, since a merge may have the worksheet that its shards lacked. */
    private Student marked(Student student) {
      return student.markedLate(late.contains(student));
    }

    Summary publish(Reports.Results results) {
      return publish(results, ClassPublisher.this::openFormats, header.passRule());
    }

    private Summary publish(Reports.Results results, Reports.Formats formats, PassRule passRule) {
      List<Student> others =
          list.submissions().stream().filter(each -> !published.contains(each)).toList();
      return Reports.write(
          outputs.folder(),
          (staging, run) -> withTeachersFiles(formats.open(staging, run), staging, run),
          () -> results.next().map(this::adjusted),
          regrade.mustKeepLatest(published),
          new Summary(adjuster.rememberIn(header, others), passRule, warnings));
    }

    private SubmissionResult adjusted(SubmissionResult earned) {
      SubmissionResult result = adjuster.adjust(earned.withStudent(marked(earned.student())));
      regrade
          .previous(result.student(), null)
          .flatMap(earlier -> ScoreChange.between(earlier, result.summary()))
          .ifPresent(changes::add);
      return result;
    }

    private List<FormatWriter> withTeachersFiles(
        List<FormatWriter> usual, Staging staging, Header run) {
      List<FormatWriter> writers = new ArrayList<>(usual);
      FeedbackFolders feedback = new FeedbackFolders(list, outputs.gradebook());
      feedbackNotes.addAll(feedback.notes());
      writers.add(new FeedbackZip(staging, run, feedback::of));
      if (run.subject() == Header.Subject.CLASS) {
        writers.add(new StudentsCsv(staging, list, adjuster.gradesWithoutWork()));
      }
      outputs.gradebook().ifPresent(book -> writers.add(new GradebookCopy(staging, book, list)));
      return writers;
    }
  }

  private record GradebookCopy(Staging staging, Gradebook book, ClassList list)
      implements FormatWriter {
    @Override
    public void add(SubmissionResult submission) {
      book.add(submission.summary(), list.authorsOf(submission.student()));
    }

    @Override
    public void finish() throws IOException {
      staging.write(OutputFolder.GRADEBOOK, book.filled());
      if (book.hasUnmatched()) {
        staging.write(OutputFolder.ROSTER, book.rosterToComplete());
      }
    }
  }
}
