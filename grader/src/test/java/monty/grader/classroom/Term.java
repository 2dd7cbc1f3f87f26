package monty.grader.classroom;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.Iterator;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import monty.grader.Zips;
import monty.grader.gradebook.Adjustments;
import monty.grader.gradebook.Gradebook;
import monty.grader.gradebook.Roster;
import monty.grader.output.OutputFolder;
import monty.grader.result.Completion;
import monty.grader.result.Facts;
import monty.grader.result.Header;
import monty.grader.result.Origin;
import monty.grader.result.PassRule;
import monty.grader.result.Person;
import monty.grader.result.Points;
import monty.grader.result.ResultSummary;
import monty.grader.result.SecondChance;
import monty.grader.result.Shard;
import monty.grader.result.Student;
import monty.grader.result.SubmissionResult;
import monty.grader.result.Task;
import monty.grader.result.TaskResult;
import monty.grader.run.Summary;
import monty.grader.text.ArchiveNames;

/** An output folder in which tests publish classes with given scores, and nothing is run. */
final class Term {
  final Path folder;
  String title = "Monty";
  String suite = "suite";
  List<String> cases = List.of("a", "b");
  List<Task> tasks = List.of(Task.plain("t", "Task", "cases", 100));
  double lateCredit = 0.5;

  /** The result of the later work that everyone has, if they have any. */
  SubmissionResult later;

  Shard shard = Shard.WHOLE;
  Summary summary;
  ClassPublisher publisher;
  final List<String> ofReading = new ArrayList<>();
  private final Map<String, Path> files = new HashMap<>();
  private final Set<String> faulty = new HashSet<>();

  Term(Path folder) {
    this.folder = folder;
  }

  /** Work that earns this percentage. */
  static Student handsIn(Student student, int score) {
    return student.withWork(score + " " + student.name());
  }

  static Student plain(String source, int score) {
    return handsIn(Student.named(ArchiveNames.withoutExtension(source), source), score);
  }

  static Student gradescope(String source, int score, Person... members) {
    String names = Stream.of(members).map(Person::name).collect(Collectors.joining(" & "));
    return handsIn(
        new Student(
            names,
            null,
            source,
            false,
            Origin.of(Origin.IdKind.GENERAL, List.of(members)),
            null,
            null),
        score);
  }

  static Student moodle(String name, int number, int score) {
    return handsIn(
        Student.of(
            name,
            "" + number,
            name + "_" + number + "_assignsubmission_file",
            Origin.IdKind.PARTICIPANT),
        score);
  }

  /** Gives every later run this roster, adjust or gradebook file, or with null none. */
  Term with(String option, String text) throws IOException {
    files.put(
        option,
        text == null
            ? null
            : Files.writeString(folder.resolve(option + ".csv"), text.replace('~', '\n')));
    return this;
  }

  /** Has the tasks 01-pint and 02-pop of 50 points each, and a bonus of 100. */
  Term withThreeTasks() {
    tasks =
        List.of(
            Task.plain("01-pint", "1. pint", "cases", 50),
            Task.plain("02-pop", "2. pop", "cases", 50),
            Task.plain("06-sub", "6. sub", "cases", 100).withBonus(true));
    return this;
  }

  Term failingOn(String source) {
    faulty.add(source);
    return this;
  }

  OutputOptions outputs(String out) {
    Function<String, Optional<Path>> file = option -> Optional.ofNullable(files.get(option));
    Roster roster =
        file.apply("roster").map(path -> Roster.read(path, ofReading)).orElse(Roster.NONE);
    return new OutputOptions(
        folder.resolve(out),
        roster,
        file.apply("adjust").map(path -> Adjustments.read(List.of(path), 100, ofReading)),
        file.apply("gradebook").map(path -> new Gradebook(path, Optional.empty(), roster)),
        Optional.empty());
  }

  Term grade(Student... students) {
    return gradeInto("reports", students);
  }

  Term gradeInto(String out, Student... students) {
    List<Student> own = shard.select(List.of(students));
    Header header =
        new Header(
            new Header.Selection(title, suite, null, tasks, cases, false, null),
            Header.Subject.CLASS,
            null,
            new Header.Digests("", ""),
            shard,
            own.size(),
            PassRule.USUAL.failingUnder(0),
            null,
            null,
            null,
            null);
    Iterator<SubmissionResult> results = own.stream().map(this::withLaterWork).iterator();
    publisher = new ClassPublisher(outputs(out));
    summary =
        publisher
            .prepare(header, List.of(students), List.of())
            .publish(() -> results.hasNext() ? Optional.of(results.next()) : Optional.empty());
    return this;
  }

  Term merge(String... shards) {
    publisher = new ClassPublisher(outputs("reports"));
    summary =
        publisher.merge(Stream.of(shards).map(folder::resolve).toList(), usual -> usual, null);
    return this;
  }

  private SubmissionResult withLaterWork(Student student) {
    return later == null
        ? resultOf(student)
        : SecondChance.join(resultOf(student), later, lateCredit);
  }

  /** Its points fill the tasks in order. */
  SubmissionResult resultOf(Student student) {
    double left = Integer.parseInt(student.work().split(" ", 2)[0]);
    Facts facts =
        Facts.ofCases(
            faulty.contains(student.source()) ? Completion.error("planted") : Completion.GRADED,
            null,
            List.of());
    List<TaskResult> results = new ArrayList<>();
    for (Task task : tasks) {
      Points points = new Points(Math.min(left, task.points()), task.points());
      left -= points.earned();
      results.add(
          new TaskResult(
              task.id(),
              task.title(),
              !task.bonus(),
              task.bonus(),
              points,
              0,
              0,
              true,
              null,
              null));
    }
    return SubmissionResult.of(student, facts, results, List.of());
  }

  /** Returns the scores in the report, in its order. */
  List<Double> scores() {
    return EarlierReport.read(folder.resolve("reports"), outputs("reports"))
        .results()
        .values()
        .stream()
        .map(ResultSummary::score)
        .toList();
  }

  /** Returns the last cell of each student's row in the gradebook's copy. */
  List<String> cells() throws IOException {
    return read(OutputFolder.GRADEBOOK)
        .lines()
        .skip(1)
        .map(row -> row.substring(row.lastIndexOf(',') + 1))
        .toList();
  }

  /** Returns the pages of feedback.zip by their paths; none if there is no zip. */
  Map<String, String> feedback() throws IOException {
    Path file = folder.resolve("reports/feedback.zip");
    return Files.exists(file) ? Zips.read(file) : Map.of();
  }

  String read(String name) throws IOException {
    return Files.readString(folder.resolve("reports").resolve(name));
  }

  String warnings() {
    return String.join("\n", summary.warnings);
  }
}
