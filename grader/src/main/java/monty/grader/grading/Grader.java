package monty.grader.grading;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.IntConsumer;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import monty.grader.brainfuck.BrainfuckJudge;
import monty.grader.execution.Sandbox;
import monty.grader.heap.HeapTools;
import monty.grader.result.Build;
import monty.grader.result.CaseResult;
import monty.grader.result.Cause;
import monty.grader.result.Facts;
import monty.grader.result.Status;
import monty.grader.result.Task;
import monty.grader.result.Trace;
import monty.grader.result.Verdict;
import monty.grader.submission.Builder;
import monty.grader.submission.Refusal;
import monty.grader.suite.Case;
import monty.grader.text.BadInput;
import monty.grader.text.MachineFault;
import org.jspecify.annotations.Nullable;

/** Takes one external program through an exam, from its sources or its binary to its facts. */
public final class Grader {
  private final Exam exam;
  private final Sandbox sandbox;
  private final Builder builder;
  private final HeapTools heapTools;
  private final int lanes;

  /** Gives each program up to {@code jobs} runs at a time. */
  public Grader(Exam exam, Sandbox sandbox, Builder builder, HeapTools heapTools, int jobs) {
    this.exam = exam;
    this.sandbox = sandbox;
    this.builder = builder;
    this.heapTools = heapTools;
    this.lanes = sandbox.lanes(jobs);
  }

  /**
   * Grades a file that is ready to run.
   *
   * @throws BadInput if the system refuses to start it
   */
  public Facts gradeBinary(Path file, byte[] binary, IntConsumer progress) {
    Optional<Path> inPlace = Optional.of(file).filter(path -> sandbox.seesHostFiles());
    try (SupervisorPool pool = new SupervisorPool(sandbox)) {
      return examine(
          ExternalProgram.install(binary, inPlace, pool, lanes, heapTools), null, progress);
    } catch (ExternalProgram.CannotStart e) {
      throw new BadInput(file, String.valueOf(e.getMessage()));
    } catch (MachineFault e) {
      return fault(e);
    }
  }

  public Facts gradeSources(Map<String, byte[]> files, IntConsumer progress) {
    return withBrainfuck(buildAndExamine(files, progress), files);
  }

  Facts refused(String reason) {
    return withBrainfuck(
        notRun(Status.BUILD_FAILED, "The submission was refused: " + reason + ".", null), Map.of());
  }

  Facts fault(RuntimeException e) {
    return notRun(
        Status.ERROR, e instanceof MachineFault ? e.getMessage() : "internal error: " + e, null);
  }

  private Facts buildAndExamine(Map<String, byte[]> files, IntConsumer progress) {
    Build build = null;
    try (SupervisorPool pool = new SupervisorPool(sandbox)) {
      Builder.Result built = builder.build(files, pool::run);
      build = built.build();
      if (built.program().length == 0) {
        return notRun(Status.BUILD_FAILED, "No build command succeeded.", build);
      }
      return examine(
          ExternalProgram.install(built.program(), Optional.empty(), pool, lanes, heapTools),
          build,
          progress);
    } catch (Refusal e) {
      return notRun(Status.BUILD_FAILED, "Nothing was built: " + e.reason() + ".", null);
    } catch (ExternalProgram.CannotStart e) {
      Build failed =
          build == null ? null : new Build(Build.FAILED, build.folder(), build.attempts());
      return notRun(Status.BUILD_FAILED, "What the build made " + e.getMessage() + ".", failed);
    }
  }

  private Facts examine(ExternalProgram program, @Nullable Build build, IntConsumer progress) {
    List<Case> cases = exam.cases();
    List<CaseResult> results =
        new ArrayList<>(new Examiner(program, progress).examineSuite(cases, exam.limits()));
    for (Task task : exam.tasks()) {
      for (int i = 0; task.kind() == Task.Kind.ALLOCATION && i < cases.size(); i++) {
        if (cases.get(i).task().equals(task.id())) {
          results.set(
              i, AllocationCheck.apply(program, cases.get(i), results.get(i), exam.limits()));
        }
      }
    }
    return new Facts(
        Status.GRADED,
        null,
        build,
        results,
        traces(program, results),
        exam.explore().apply(program.plain()));
  }

  /** Asks valgrind where the first leak and the first crash come from. */
  private List<Trace> traces(ExternalProgram program, List<CaseResult> results) {
    List<Trace> traces = new ArrayList<>();
    for (int i : toTrace(results)) {
      Case testCase = exam.cases().get(i);
      traces.addAll(
          program
              .heap()
              .trace(testCase.id(), program.request(testCase, exam.limits()), program::runAll));
    }
    return traces;
  }

  /** Returns the places of the first leak and the first crash that the student may see. */
  static List<Integer> toTrace(List<CaseResult> results) {
    Predicate<CaseResult> crashes =
        result ->
            result.verdict() == Verdict.CRASH
                && result.failure() != null
                && result.failure().cause().kind() != Cause.Kind.ALLOCATION;
    return Stream.of(CaseResult::leaks, crashes)
        .flatMap(
            test ->
                IntStream.range(0, results.size())
                    .filter(
                        i ->
                            results.get(i).required()
                                && !results.get(i).hidden()
                                && test.test(results.get(i)))
                    .limit(1)
                    .boxed())
        .distinct()
        .toList();
  }

  private Facts notRun(Status status, @Nullable String reason, @Nullable Build build) {
    Verdict verdict = status == Status.ERROR ? Verdict.ERROR : Verdict.SKIPPED;
    List<CaseResult> cases =
        exam.cases().stream().map(each -> Judge.notRun(each, verdict, exam.limits())).toList();
    return new Facts(status, reason, build, cases, List.of(), List.of());
  }

  private Facts withBrainfuck(Facts facts, Map<String, byte[]> files) {
    List<CaseResult> cases = new ArrayList<>(facts.cases());
    exam.brainfuck().forEach(each -> cases.add(BrainfuckJudge.judge(each, files)));
    cases.sort(Comparator.comparing(CaseResult::id));
    return new Facts(
        facts.status(), facts.reason(), facts.build(), cases, facts.traces(), facts.findings());
  }
}
