package monty.grader.diagnosis;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static java.nio.charset.StandardCharsets.UTF_8;

import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import monty.grader.check.Assignment;
import monty.grader.check.Misuse;
import monty.grader.check.Notes;
import monty.grader.check.cases.Evidence;
import monty.grader.check.cases.Features;
import monty.grader.check.cases.Slip;
import monty.grader.check.cases.Verdicts;
import monty.grader.execution.Ending;
import monty.grader.language.State;
import monty.grader.result.Behaviour;
import monty.grader.result.Cause;
import monty.grader.result.Example;
import monty.grader.result.Excerpt;
import monty.grader.result.Failure;
import monty.grader.result.Problem;
import monty.grader.result.Script;
import monty.grader.result.Task;
import monty.grader.result.Trace;
import monty.grader.suite.Case;
import org.jspecify.annotations.Nullable;

/** Turns bugs into what the student reads. */
record Telling(Assignment assignment, Notes notes, Lab lab) {
  /** Memory bugs name this task, whether or not the suite gives it points. */
  static final Task MEMORY =
      new Task("memory", "memory", "memory", 0, true, List.of(), null, null, null);

  private static final String ANY_OPCODE = "can't \\w+, stack too short";

  /** Says where it is charged if all opcodes share it, and not just a single message. */
  Optional<Behaviour.Shared> sharedAs(Bug bug, List<Case> members) {
    if (bug.key.equals(Discovery.CRASH_AT_END)) {
      return Optional.of(Behaviour.Shared.EXIT_CODE);
    }
    return bug.slips.stream()
        .findFirst()
        .filter(
            slip ->
                bug.opcode.isEmpty()
                    && (!slip.ofError()
                        || slip.kind() == Cause.Kind.LINE_NUMBER
                        || messages(members).size() > 1))
        .map(Slip::shared);
  }

  /** {@code members} are the cases that it fails, and {@code broken} what it spoils most. */
  Problem problem(String id, Bug bug, List<Case> members, Task task, Optional<Behaviour> broken) {
    if (bug.secret) {
      return Problem.of(id, "A bug that only hidden cases show", task.id(), null, List.of());
    }
    Bug.Account account = bug.account;
    Trial trial = account.example();
    List<Misuse> misuses = bug.isOfMemory() ? bug.misuses : crashIn(trial);
    List<String> cases =
        notes.inspections().stream()
            .filter(
                run ->
                    !run.testCase().hidden()
                        && bug.isOfMemory()
                        && run.misuses().stream().anyMatch(misuse -> misuse.key().equals(bug.key)))
            .map(run -> run.testCase().id())
            .toList();
    Stream.concat(cases.stream(), members.stream().filter(each -> !each.hidden()).map(Case::id))
        .findFirst()
        .ifPresent(caseId -> misuses.forEach(misuse -> notes.add(traceOf(misuse, caseId, trial))));

    Failure shown = marked(trial, account.line());
    Optional<Failure> denied =
        Stream.concat(
                Stream.of(shown),
                members.stream()
                    .filter(each -> !each.hidden())
                    .map(each -> notes.resultOf(each).failure()))
            .filter(failure -> failure != null && failure.denied() != null && !bug.isOfMemory())
            .findFirst();
    return new Problem(
        id,
        denied.orElse(shown).explaining(title(bug, members)),
        task.id(),
        null,
        new String(trial.testCase().script(), UTF_8),
        // Where a damaged list makes the program crash is not where the damage was done.
        misuses.isEmpty() || bug.isDamage() ? null : misuses.get(0).at().line(),
        denied.isPresent() ? null : account.rule(),
        denied.isPresent() ? null : hint(bug, task, broken),
        new Example(shown, stackBefore(bug), MemoryBugs.describe(misuses)),
        null,
        cases);
  }

  private static @Nullable String stackBefore(Bug bug) {
    Bug.Account account = bug.account;
    return account.line() > 0 && bug.slips.isEmpty() && !bug.opcode.isEmpty()
        ? State.after(account.example().script().subList(0, account.line() - 1)).describe()
        : null;
  }

  /** A suite's hint is written for the mistakes in its own behaviour or task, and not for slips. */
  private static @Nullable String hint(Bug bug, Task task, Optional<Behaviour> broken) {
    boolean ownMistake =
        (!bug.triggers.isEmpty() && !bug.isMissingOpcode()) || bug.key.equals(Discovery.MALLOC);
    return bug.account.hint() == null && ownMistake
        ? broken.map(Behaviour::hint).orElse(task.hint())
        : bug.account.hint();
  }

  /** Tells of a leak or an invalid access that is counted in this case, but has no known place. */
  void tellUnplaced(Case testCase, boolean leak) {
    String id = leak ? "leak" : "invalid-access";
    String title = leak ? "Memory is leaked" : "Valgrind reports an invalid use of memory";
    if (testCase.hidden()) {
      notes.add(Problem.of(id, title + " in a hidden case", MEMORY.id(), null, List.of()));
      return;
    }
    List<Trace> traces = lab.program().trace(testCase, assignment.limits());
    traces.forEach(notes::add);
    List<String> lines =
        new ArrayList<>(
            List.of(Objects.requireNonNull(notes.resultOf(testCase).heap()).describe()));
    traces.forEach(
        trace -> lines.add(trace.what() + ", in " + String.join(", from ", trace.frames())));
    String at =
        traces.stream()
            .flatMap(trace -> trace.frames().stream())
            .filter(frame -> frame.endsWith(")"))
            .map(frame -> frame.replaceAll(".*\\(|\\)", ""))
            .findFirst()
            .orElse(null);
    notes.add(
        new Problem(
            id,
            title,
            MEMORY.id(),
            null,
            new String(testCase.script(), UTF_8),
            at,
            null,
            null,
            new Example(marked(lab.run(testCase), 0), null, lines),
            null,
            List.of(testCase.id())));
  }

  private List<Misuse> crashIn(Trial trial) {
    return trial.outcome().ending() != Ending.SIGNALED
        ? List.of()
        : lab.inspect(trial.testCase()).stream()
            .flatMap(run -> run.misuses().stream())
            .filter(misuse -> !misuse.isLeak())
            .limit(1)
            .toList();
  }

  private static Trace traceOf(Misuse misuse, String caseId, Trial trial) {
    String what =
        misuse.kind() == Misuse.Kind.CRASH
            ? "Killed by " + trial.outcome().signalName()
            : misuse.isLeak()
                ? MemoryBugs.describe(List.of(misuse)).get(0).replaceFirst("\\..*", "")
                : misuse.kind().keyword();
    return new Trace(caseId, what, List.of(misuse.at().toString()));
  }

  /** Returns the run as evidence, with this line marked if there is one. */
  private Failure marked(Trial trial, int line) {
    Failure failure =
        Verdicts.failure(trial.testCase(), trial.expected(), trial.outcome(), assignment.limits());
    Script script = Objects.requireNonNull(failure.script());
    byte[] bytes = trial.testCase().script();
    return line == 0
        ? failure
        : failure.withScript(
            new Script(
                script.arguments(),
                Excerpt.around(bytes, Excerpt.startOfLine(bytes, line)),
                line,
                script.features()));
  }

  private String title(Bug bug, List<Case> members) {
    if (bug.account.title().isEmpty()) {
      Slip slip = bug.slips.get(0);
      boolean quotes =
          slip.kind() != Cause.Kind.MISSPELT_MESSAGE
              && messages(members.stream().filter(each -> !each.hidden()).toList()).size() == 1;
      return slip.saidOf(
          quotes
              ? "The message "
                  + Evidence.quoted(
                      Features.message(bug.account.example().normalised().rest().expectedErr()))
              : "An error message");
    }
    List<String> words = bug.triggers.stream().map(Bug.Trigger::word).distinct().toList();
    return bug.account.title()
        + (words.size() > 1
            ? "; likewise " + String.join(", ", words.subList(1, words.size()))
            : "");
  }

  private Set<String> messages(List<Case> cases) {
    return cases.stream()
        .map(each -> new String(Verdicts.expected(each, assignment.limits()).stderr(), ISO_8859_1))
        .filter(stderr -> !stderr.isEmpty())
        .map(stderr -> Features.message(stderr).replaceFirst(ANY_OPCODE, ""))
        .collect(Collectors.toSet());
  }
}
