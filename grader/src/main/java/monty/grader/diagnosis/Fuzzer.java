package monty.grader.diagnosis;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.function.IntConsumer;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import monty.grader.check.Program;
import monty.grader.check.Reference;
import monty.grader.check.cases.CaseRunner;
import monty.grader.check.cases.Features;
import monty.grader.execution.Limits;
import monty.grader.execution.Outcome;
import monty.grader.result.CaseResult;
import monty.grader.result.Cause;
import monty.grader.result.Failure;
import monty.grader.result.Finding;
import monty.grader.result.Verdict;
import monty.grader.suite.Case;
import monty.grader.suite.Expected;
import monty.grader.text.Digest;

/** Looks for scripts on which one program differs from the reference. */
public final class Fuzzer {
  private static final List<String> OPTIONAL_OPCODES =
      List.of(
          "pint",
          "pop",
          "swap",
          "add",
          "nop",
          "sub",
          "div",
          "mul",
          "mod",
          Features.COMMENT,
          "pchar",
          "pstr",
          "rotl",
          "rotr",
          "stack",
          "queue");
  private static final int FIRST_BATCH = 4;
  private static final int MAX_BATCH = 512;
  private static final int MAX_SHRINKS = 40;
  private static final int MAX_REDRAWS = 200;
  private static final int SHORT_ENOUGH = 8;
  private static final int BRIEF_TRIES = 600;
  private static final int QUICK_MILLIS = 50;

  private final CaseRunner runner;
  private final Limits limits;
  private final long seed;
  private final List<Found> found = new ArrayList<>();

  /** What each fault so far is blamed on. A script with all of one set would only repeat it. */
  private final List<List<String>> blamed = new ArrayList<>();

  private Limits quick;

  /** A finding, with the whole script and what it should do. */
  public record Found(Finding finding, byte[] script, Expected expected) {}

  /**
   * What a search gave.
   *
   * @param runs fewer than asked for if every further script would have repeated a finding
   */
  public record Result(List<Found> found, int runs, List<String> missingOpcodes) {}

  public Fuzzer(Program program, Limits limits, long seed) {
    this.runner = new CaseRunner(program, count -> {});
    this.limits = limits;
    this.quick = limits;
    this.seed = seed;
  }

  public Result search(int runs, IntConsumer progress) {
    List<String> plainest = List.of("push 1", "pall");
    CaseResult first = examine(List.of(plainest), limits).get(0);
    if (first.verdict() == Verdict.TIMEOUT) {
      record(plainest);
      return new Result(found, 1, List.of());
    }
    // Shrinking a hang must not wait out the full limit each time. A finding is confirmed under it.
    int millis = Math.min(limits.cpuMillis(), Math.max(QUICK_MILLIS, 10 * first.timeMs()));
    quick = limits.withTime(millis, millis);

    List<String> missing = OPTIONAL_OPCODES.stream().filter(this::lacks).toList();
    Generator generator =
        new Generator(
            seed, OPTIONAL_OPCODES.stream().filter(opcode -> !missing.contains(opcode)).toList());
    int done = 0;
    for (int size = FIRST_BATCH;
        done < runs && blamed.size() < MAX_SHRINKS;
        size = Math.min(MAX_BATCH, 2 * size)) {
      List<List<String>> batch = draw(generator, Math.min(size, runs - done));
      if (batch.isEmpty()) {
        break;
      }
      List<CaseResult> results = examine(batch, quick);
      for (int i = 0; i < batch.size() && blamed.size() < MAX_SHRINKS; i++) {
        if (!results.get(i).passed() && isNew(batch.get(i))) {
          record(shrink(batch.get(i), generator));
        }
      }
      done += batch.size();
      progress.accept(batch.size());
    }
    return new Result(found, done, missing);
  }

  private boolean lacks(String opcode) {
    Failure failure = examine(List.of(List.of("push 1", "push 2", opcode)), quick).get(0).failure();
    return failure != null && failure.cause().kind() == Cause.Kind.MISSING_OPCODE;
  }

  private List<List<String>> draw(Generator generator, int count) {
    List<List<String>> scripts = new ArrayList<>();
    for (int redraws = 0; scripts.size() < count && redraws < MAX_REDRAWS; redraws++) {
      List<String> script = generator.next();
      if (StackModel.staysWithinRules(script) && isNew(script)) {
        scripts.add(script);
        redraws = 0;
      }
    }
    return scripts;
  }

  private List<String> shrink(List<String> failing, Generator generator) {
    Shrinker shrinker = new Shrinker(this::firstFailing);
    List<String> script = shrinker.shrink(failing);
    if (script.size() <= SHORT_ENOUGH) {
      return script;
    }
    // No line can go, but the same opcodes in another order may show the fault sooner.
    List<String> opcodes = features(script).stream().filter(Features::isOpcode).toList();
    List<List<String>> brief =
        Stream.generate(() -> generator.brief(opcodes, SHORT_ENOUGH)).limit(BRIEF_TRIES).toList();
    return new Shrinker(this::firstFailing).search(brief).map(shrinker::shrink).orElse(script);
  }

  private Optional<List<String>> firstFailing(List<List<String>> scripts) {
    List<List<String>> fresh = scripts.stream().filter(this::isNew).toList();
    List<CaseResult> results = examine(fresh, quick);
    return IntStream.range(0, fresh.size())
        .filter(i -> !results.get(i).passed())
        .mapToObj(fresh::get)
        .findFirst();
  }

  private void record(List<String> script) {
    CaseResult result = examine(List.of(script), limits).get(0);
    Failure failure = result.failure();
    if (failure == null) {
      return;
    }
    // In a damaged list, the first opcode is the one that does the damage. Later ones only show it.
    List<String> features = features(script);
    List<String> suspects =
        new ArrayList<>(features.stream().filter(feature -> !Features.isOpcode(feature)).toList());
    features.stream()
        .filter(Features::isOpcode)
        .min(Comparator.comparing("pint"::equals))
        .ifPresent(suspects::add);
    blamed.add(suspects);

    Cause cause = failure.cause();
    if (!cause.kind().namesTheFault()
        || found.stream()
            .map(earlier -> earlier.finding().failure().cause())
            .noneMatch(
                known -> known.kind() == cause.kind() && known.subject().equals(cause.subject()))) {
      Case testCase = asCase(script);
      Outcome answer = Reference.answer(testCase, limits);
      String words =
          features.stream()
              .filter(feature -> feature.matches("[a-z]+"))
              .map(feature -> feature + "-")
              .collect(Collectors.joining());
      String name = "fuzz-" + words + new Digest().add(testCase.script()).finish().substring(0, 6);
      found.add(
          new Found(
              new Finding(name, seed, result.verdict(), failure),
              testCase.script(),
              new Expected(answer.stdout(), answer.stderr(), answer.code())));
    }
  }

  private boolean isNew(List<String> script) {
    return blamed.isEmpty() || blamed.stream().noneMatch(features(script)::containsAll);
  }

  private List<String> features(List<String> script) {
    Case testCase = asCase(script);
    return Features.of(testCase.script(), Reference.answer(testCase, limits).stderr());
  }

  private List<CaseResult> examine(List<List<String>> scripts, Limits allowed) {
    return runner.examine(scripts.stream().map(Fuzzer::asCase).toList(), allowed);
  }

  private static Case asCase(List<String> script) {
    return Case.of((String.join("\n", script) + "\n").getBytes(UTF_8));
  }
}
