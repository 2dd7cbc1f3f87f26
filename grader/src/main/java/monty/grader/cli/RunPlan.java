package monty.grader.cli;

import java.nio.file.Path;
import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;
import monty.grader.execution.Limits;
import monty.grader.fuzz.Fuzzer;
import monty.grader.grading.Exam;
import monty.grader.heap.HeapMode;
import monty.grader.result.Header;
import monty.grader.result.Shard;
import monty.grader.result.Task;
import monty.grader.suite.BrainfuckCase;
import monty.grader.suite.Case;
import monty.grader.suite.Range;
import monty.grader.suite.Suite;
import monty.grader.suite.SuiteFolder;
import monty.grader.text.BadInput;
import monty.grader.text.Digest;

/** What {@code grader run} has been asked to do, with the suite read and every option checked. */
final class RunPlan {
  /** Fixed, so that a regrade or another shard finds the same faults. */
  private static final long FUZZ_SEED = 1;

  final Path suitePath;
  final SuiteFolder folder;
  final Suite suite;
  final Header.Subject subject;
  final HeapMode heap;
  final Shard shard;
  final int jobs;
  final double failUnder;
  final Exam exam;

  private final int fuzzRuns;
  private final List<BrainfuckCase> brainfuck;

  RunPlan(Arguments arguments) {
    suitePath = arguments.paths(1, 1).get(0);
    subject =
        switch (arguments.oneOf(Flag.BINARY, Flag.SOURCE, Flag.SUBMISSIONS).orElse(Flag.HELP)) {
          case BINARY -> Header.Subject.BINARY;
          case SOURCE -> Header.Subject.SOURCE;
          case SUBMISSIONS -> Header.Subject.CLASS;
          default -> Header.Subject.REFERENCE;
        };
    HeapMode asked = arguments.keyword(Flag.HEAP, HeapMode.values(), HeapMode.AUDIT);
    heap = subject == Header.Subject.REFERENCE ? HeapMode.OFF : asked;
    Sandboxes.mode(arguments);
    shard = arguments.shard();
    jobs = arguments.jobs();
    failUnder = arguments.failUnder(100);
    fuzzRuns = (int) arguments.number(Flag.FUZZ, new Range(0, FuzzCommand.MAX_RUNS, true), 0);

    folder = new SuiteFolder(suitePath, arguments.filter());
    suite = folder.read();
    brainfuck = subject.hasSources() ? folder.readBrainfuck() : List.of();
    exam = exam(arguments.limits(suite.settings().limits()));
  }

  /** A class is sharded by submission, and one program by case. */
  private Exam exam(Limits limits) {
    List<Task> tasks = Exam.tasksFor(suite.tasks(), subject, heap != HeapMode.OFF);
    Set<String> taskIds = tasks.stream().map(Task::id).collect(Collectors.toSet());
    List<Case> cases =
        suite.cases().stream().filter(each -> taskIds.contains(each.task())).toList();
    if (cases.isEmpty() && brainfuck.isEmpty()) {
      throw new BadInput(suitePath, "none of the selected cases applies to this kind of run");
    }
    Shard part = subject == Header.Subject.CLASS ? Shard.WHOLE : shard;
    boolean fuzzes = fuzzRuns > 0 && part.index() == 1;
    return new Exam(
        tasks,
        part.select(cases),
        part.select(brainfuck),
        limits,
        program ->
            fuzzes
                ? new Fuzzer(program, limits, FUZZ_SEED)
                    .search(fuzzRuns, count -> {}).found().stream()
                        .map(Fuzzer.Found::finding)
                        .toList()
                : List.of());
  }

  /** Digests all but the submission that can change a result. {@code machine} names the tools. */
  String settings(String machine) {
    Limits limits = exam.limits();
    Digest digest = suite.addTo(new Digest()).add(Main.version()).add(machine);
    digest.add(
        subject
            + " "
            + heap
            + " "
            + fuzzRuns
            + " "
            + limits.cpuMillis()
            + " "
            + limits.memoryKb()
            + " "
            + limits.outputBytes());
    if (subject.hasSources()) {
      digest.add(suite.settings().build().toString()).add(brainfuck.toString());
    }
    return digest.finish();
  }

  Header header(String settings, String inputs, int submissions) {
    return new Header(
        suite.settings().title(),
        suitePath.toString(),
        subject,
        settings,
        inputs,
        shard,
        submissions,
        failUnder,
        exam.tasks());
  }
}
