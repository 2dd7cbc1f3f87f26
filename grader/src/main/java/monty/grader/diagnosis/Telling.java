package monty.grader.diagnosis;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static java.nio.charset.StandardCharsets.UTF_8;

import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import monty.grader.check.Assignment;
import monty.grader.check.cases.Evidence;
import monty.grader.check.cases.FailingLine;
import monty.grader.check.cases.Features;
import monty.grader.check.cases.Verdicts;
import monty.grader.result.Behaviour;
import monty.grader.result.Cause;
import monty.grader.result.Example;
import monty.grader.result.Excerpt;
import monty.grader.result.Failure;
import monty.grader.result.Problem;
import monty.grader.result.Script;
import monty.grader.result.Task;
import monty.grader.suite.Case;
import org.jspecify.annotations.Nullable;

/** Turns a bug into what the student reads. {@code members} are the cases that it fails. */
record Telling(Bug bug, List<Case> members, Assignment assignment) {
  private static final String ANY_OPCODE = "can't \\w+, stack too short";

  /** Whether it is a slip that all opcodes share, and not one that a single message has. */
  static boolean isShared(Bug bug, List<Case> members, Assignment assignment) {
    return !bug.slips.isEmpty()
        && bug.opcode.isEmpty()
        && (!bug.slips.get(0).ofError()
            || bug.slips.get(0).kind() == Cause.Kind.LINE_NUMBER
            || messages(members, assignment).size() > 1);
  }

  /** {@code leftOut} says that the task's opcodes were never written. */
  Problem problem(String id, Task task, Optional<Behaviour> broken, boolean leftOut) {
    if (bug.secret) {
      return Problem.of(id, "A bug that only hidden cases show", task.id(), null, List.of());
    }
    Bug.Account account = bug.account;
    Trial trial = account.example();
    Failure failure =
        Verdicts.failure(trial.testCase(), trial.expected(), trial.outcome(), assignment.limits());
    Script script = Objects.requireNonNull(failure.script());
    if (account.line() > 0) {
      byte[] bytes = trial.testCase().script();
      script =
          new Script(
              script.arguments(),
              Excerpt.around(bytes, FailingLine.start(bytes, account.line())),
              account.line(),
              script.features());
    }
    boolean showsStack = account.line() > 0 && bug.slips.isEmpty() && !bug.opcode.isEmpty();
    String stack =
        showsStack
            ? StackModel.after(trial.script().subList(0, account.line() - 1)).describe()
            : null;
    return new Problem(
        id,
        leftOut ? Problem.NOT_ATTEMPTED + task.title() : title(),
        task.id(),
        null,
        new String(trial.testCase().script(), UTF_8),
        null,
        account.rule(),
        account.hint() == null ? suitesHint(task, broken) : account.hint(),
        new Example(
            new Failure(
                failure.cause(), script, failure.stdout(), failure.stderr(), failure.exit()),
            stack,
            List.of()),
        null,
        List.of());
  }

  private String title() {
    if (bug.account.title().isEmpty()) {
      Set<String> messages =
          messages(members.stream().filter(each -> !each.hidden()).toList(), assignment);
      boolean quotes =
          messages.size() == 1 && bug.slips.get(0).kind() != Cause.Kind.MISSPELT_MESSAGE;
      return bug.slips
          .get(0)
          .saidOf(
              quotes
                  ? "The message "
                      + Evidence.quoted(
                          Features.message(bug.account.example().mending().rest().expectedErr()))
                  : "An error message");
    }
    List<String> words = bug.triggers.stream().map(Bug.Trigger::word).distinct().toList();
    return bug.account.title()
        + (words.size() > 1
            ? "; likewise " + String.join(", ", words.subList(1, words.size()))
            : "");
  }

  /** A hint is written for the mistakes in its own behaviour or task, and not for slips. */
  private @Nullable String suitesHint(Task task, Optional<Behaviour> broken) {
    boolean ownMistake = bug.slips.isEmpty() && !bug.isMissingOpcode() && !bug.triggers.isEmpty();
    return ownMistake || bug.key.equals(Diagnosis.MALLOC)
        ? broken.map(Behaviour::hint).orElse(task.hint())
        : null;
  }

  private static Set<String> messages(List<Case> cases, Assignment assignment) {
    return cases.stream()
        .map(each -> new String(Verdicts.expected(each, assignment.limits()).stderr(), ISO_8859_1))
        .filter(stderr -> !stderr.isEmpty())
        .map(stderr -> Features.message(stderr).replaceFirst(ANY_OPCODE, ""))
        .collect(Collectors.toSet());
  }
}
