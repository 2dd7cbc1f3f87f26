package monty.grader.check.brainfuck;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import monty.grader.build.Project;
import monty.grader.check.Assignment;
import monty.grader.check.Check;
import monty.grader.check.CheckKind;
import monty.grader.check.FactCollector;
import monty.grader.check.PreparedSubmission;
import monty.grader.result.Behaviour;
import monty.grader.result.CaseResult;
import monty.grader.result.Cause;
import monty.grader.result.Comparison;
import monty.grader.result.Exit;
import monty.grader.result.Failure;
import monty.grader.result.Task;
import monty.grader.result.Verdict;
import monty.grader.suite.Behaviours;
import monty.grader.suite.TaskKind;
import monty.grader.text.Digest;
import monty.grader.text.Visible;
import monty.grader.text.Words;

/** Finds a task's program in a submission, and tries it on every input. */
public final class BrainfuckCheck implements Check {
  public static final CheckKind KIND =
      new CheckKind(
          new TaskKind("brainfuck", TaskKind.Material.FILE, TaskKind.Needs.NOTHING, List.of()),
          CheckKind.Scope::hasSources,
          BrainfuckCheck::new);

  private static final int MAX_MISSPELLING = 3;
  private static final int MAX_QUOTED = 24;
  private static final byte[] NOTHING = {};

  private record Mismatch(Verdict verdict, String summary, byte[] expected, byte[] actual) {
    Mismatch(Verdict verdict, String summary) {
      this(verdict, summary, NOTHING, NOTHING);
    }
  }

  /** The mismatch to show, and the behaviours that are lost. */
  private record Judgement(Mismatch mismatch, List<String> lost) {}

  private final List<BrainfuckCase> cases;
  private final boolean hasSources;

  private BrainfuckCheck(Assignment assignment) {
    hasSources = assignment.scope().hasSources();
    cases =
        assignment.tasksOf(KIND).stream()
            .map(
                task ->
                    BrainfuckCase.read(task, assignment.suite().root().resolve(task.id() + ".yml")))
            .toList();
  }

  @Override
  public void examine(PreparedSubmission submission, FactCollector facts) {
    for (BrainfuckCase each : submission.assignment().part().select(cases)) {
      facts.put(judge(each, submission.files()));
    }
  }

  @Override
  public void addTo(Digest settings) {
    if (hasSources) {
      settings.add(cases.toString());
    }
  }

  static CaseResult judge(BrainfuckCase task, Map<String, byte[]> files) {
    CaseResult.Label label = CaseResult.Label.of(task.id(), task.id(), CaseResult.Expects.NOTHING);
    CaseResult pass = CaseResult.withoutARun(label, Verdict.PASS, List.of());
    List<Judgement> judgements = new ArrayList<>();
    // Of several versions of the work, the one whose C is graded has the nearest file.
    Project project = Project.in(files).orElse(new Project(files, "."));
    for (BrainfuckCase.Program program : task.programs()) {
      Optional<String> path =
          files.keySet().stream()
              .filter(file -> ("/" + file).endsWith("/" + program.file()))
              .min(Comparator.comparingInt(file -> project.relative(file).length()));
      if (path.isPresent()) {
        Optional<Judgement> judgement =
            check(task.task(), program, Objects.requireNonNull(files.get(path.get())));
        if (judgement.isEmpty()) {
          return pass;
        }
        judgements.add(judgement.get());
      }
    }
    Judgement worst =
        judgements.isEmpty()
            ? total(task.task(), missing(task, files.keySet()))
            : judgements.get(0);
    Mismatch mismatch = worst.mismatch();
    Cause cause = new Cause(Cause.Kind.BRAINFUCK, task.id(), mismatch.summary());
    Comparison stdout = Comparison.of(mismatch.expected(), mismatch.actual());
    Comparison stderr = Comparison.of(NOTHING, NOTHING);
    Failure failure = new Failure(cause, null, stdout, stderr, new Exit(0, 0, null), null);
    return pass.failing(mismatch.verdict(), failure, worst.lost());
  }

  /** Corners count only beside the main behaviour: a program that prints 0 has solved none. */
  private static Optional<Judgement> check(
      Task task, BrainfuckCase.Program program, byte[] source) {
    Brainfuck code;
    try {
      code = new Brainfuck(source);
    } catch (Brainfuck.Unbalanced e) {
      String summary = "In " + program.file() + ", " + e.getMessage() + ".";
      return Optional.of(total(task, new Mismatch(Verdict.WRONG, summary)));
    }
    Behaviours behaviours = new Behaviours(task);
    Map<String, Mismatch> corners = new LinkedHashMap<>();
    for (Map.Entry<String, List<String>> run : program.runs().entrySet()) {
      Optional<Behaviour> own = behaviours.of(run.getKey().strip());
      boolean lostAlready = own.isPresent() && corners.containsKey(own.get().name());
      Optional<Mismatch> mismatch =
          lostAlready
              ? Optional.empty()
              : check(code, program.file(), run.getKey(), run.getValue());
      if (mismatch.isPresent() && own.equals(task.mainBehaviour())) {
        return Optional.of(total(task, mismatch.get()));
      }
      mismatch.ifPresent(found -> corners.put(own.orElseThrow().name(), found));
    }
    return corners.values().stream()
        .findFirst()
        .map(first -> new Judgement(first, List.copyOf(corners.keySet())));
  }

  private static Judgement total(Task task, Mismatch mismatch) {
    return new Judgement(mismatch, task.behavioursOrNone().stream().map(Behaviour::name).toList());
  }

  /** A program that reads past its input passes if any interpreter's habit makes it right. */
  private static Optional<Mismatch> check(
      Brainfuck code, String file, String input, List<String> accepted) {
    List<Brainfuck.Run> runs = new ArrayList<>();
    for (Brainfuck.EndOfInput end : Brainfuck.EndOfInput.values()) {
      Brainfuck.Run run = code.run(input.getBytes(UTF_8), end);
      if (run.stop() == Brainfuck.Stop.FINISHED
          && accepted.contains(new String(run.output(), UTF_8))) {
        return Optional.empty();
      }
      runs.add(run);
      if (!run.readPastInput()) {
        break;
      }
    }
    String start = file + (input.isEmpty() ? " " : ", given " + Visible.line(input.strip()) + ", ");
    byte[] expected = accepted.get(0).getBytes(UTF_8);
    byte[] actual = runs.get(0).output();
    Brainfuck.Stop stop = runs.get(0).stop();
    String what =
        switch (stop) {
          case FINISHED -> "prints " + quoted(actual) + " instead of " + quoted(expected);
          case STEPS -> "takes more than " + Brainfuck.MAX_STEPS + " steps";
          case TAPE -> "moves more than " + Brainfuck.CELLS + " cells away";
          case OUTPUT -> "prints more than " + Brainfuck.MAX_OUTPUT_BYTES + " bytes";
        };
    Verdict verdict =
        switch (stop) {
          case FINISHED -> Verdict.WRONG;
          case STEPS -> Verdict.TIMEOUT;
          case TAPE -> Verdict.MEMORY_LIMIT;
          case OUTPUT -> Verdict.OUTPUT_LIMIT;
        };
    return Optional.of(new Mismatch(verdict, start + what + ".", expected, actual));
  }

  /** Unlike a message, an output may differ in nothing but a newline, so those are shown. */
  private static String quoted(byte[] output) {
    String start = Visible.decode(Arrays.copyOf(output, Math.min(output.length, MAX_QUOTED)));
    return output.length == 0
        ? "nothing"
        : "\"" + Visible.line(start) + (output.length > MAX_QUOTED ? "...\"" : "\"");
  }

  private static Mismatch missing(BrainfuckCase task, Set<String> files) {
    String summary = "There is no " + task.programs().get(0).file() + ".";
    for (BrainfuckCase.Program program : task.programs()) {
      String wanted = lastName(program.file());
      // The tasks' own names are close to each other, so the number that begins them must agree.
      String number = wanted.replaceFirst("[^0-9].*", "");
      for (String file : files) {
        String name = lastName(file).toLowerCase(Locale.ROOT);
        boolean otherTask =
            !name.startsWith(number) && name.matches("[0-9]{" + number.length() + "}-.*");
        if (!otherTask && Words.distance(name, wanted) <= MAX_MISSPELLING) {
          String guess = " Did you mean to name " + Visible.line(file) + " " + program.file() + "?";
          return new Mismatch(Verdict.SKIPPED, summary + guess);
        }
      }
    }
    return new Mismatch(Verdict.SKIPPED, summary);
  }

  private static String lastName(String path) {
    return path.substring(path.lastIndexOf('/') + 1);
  }
}
