package monty.grader.diagnosis;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.Stream;
import monty.grader.check.Inspection;
import monty.grader.check.Misuse;
import monty.grader.check.cases.Evidence;
import monty.grader.check.cases.Verdicts;
import monty.grader.language.ScriptLine;
import monty.grader.language.Step;
import monty.grader.suite.Case;
import monty.grader.suite.Expected;
import monty.grader.text.Words;

/** Makes one bug of each place where a program misuses memory. */
final class MemoryBugs {
  private static final int MAX_BUGS = 12;
  private static final int RUNS_TO_SHRINK = 60;

  private final Lab lab;
  private final Known known;

  MemoryBugs(Lab lab, Known known) {
    this.lab = lab;
    this.known = known;
  }

  /**
   * Adds the invalid accesses of a run that was otherwise right. In a wrong run they may be the
   * mere consequence of another bug. Returns whether any was new.
   */
  boolean addInvalidAccesses(Inspection run) {
    List<Misuse> fresh =
        isRight(run)
            ? run.misuses().stream()
                .filter(misuse -> misuse.isInvalidAccess() && known.behind(misuse).isEmpty())
                .toList()
            : List.of();
    int before = known.all().size();
    fresh.forEach(misuse -> add(List.of(misuse), run, false));
    return known.all().size() > before;
  }

  /**
   * A place that leaks in a run without an error is a bug of its own. Places that leak on mostly
   * the same errors are one: an exit that cleans nothing up.
   */
  void addLeaks(List<Inspection> runs) {
    Map<String, List<Inspection>> leaking = new LinkedHashMap<>();
    runs.stream()
        .filter(this::isRight)
        .forEach(
            run ->
                run.misuses().stream()
                    .filter(Misuse::isLeak)
                    .forEach(
                        leak ->
                            leaking
                                .computeIfAbsent(leak.key(), key -> new ArrayList<>())
                                .add(run)));
    List<String> widestFirst =
        leaking.keySet().stream()
            .sorted(Comparator.comparing(key -> -leaking.getOrDefault(key, List.of()).size()))
            .toList();
    for (String key : widestFirst) {
      List<Inspection> own = Objects.requireNonNull(leaking.get(key));
      Optional<Inspection> clean =
          own.stream().filter(run -> expected(run).exitCode() == 0).findFirst();
      List<Misuse> together = new ArrayList<>(List.of(leakIn(own, key)));
      if (clean.isEmpty()) {
        leaking.forEach(
            (other, its) -> {
              // Nodes cannot leak where the stack is empty, which says nothing of the exit.
              long without =
                  own.stream().filter(run -> !its.contains(run) && !endsEmpty(run)).count();
              if (!other.equals(key) && own.containsAll(its) && without < its.size()) {
                together.add(leakIn(its, other));
              }
            });
      }
      if (known.behind(together.get(0)).isEmpty()) {
        add(together, clean.orElse(own.get(0)), clean.isEmpty());
      }
    }
  }

  /** Returns them without those that follow from another bug, such as the nodes that it loses. */
  List<Bug> ownBugs() {
    return known.all().stream().filter(Bug::isOfMemory).filter(bug -> !isConsequence(bug)).toList();
  }

  private boolean isConsequence(Bug bug) {
    List<ScriptLine> script =
        Investigator.rewritable(bug.account.example().testCase(), lab.limits());
    List<Bug> fired =
        known.all().stream()
            .filter(
                other ->
                    Step.trace(script).stream()
                        .anyMatch(step -> step.goesOn() && other.firesOn(step)))
            .toList();
    if (fired.isEmpty() || !bug.misuses.get(0).isLeak()) {
      return fired.stream().anyMatch(Bug::isDamage);
    }
    Evidence shown =
        lab.run(Stream.concat(script.stream(), Stream.of(ScriptLine.of("pall"))).toList())
            .normalised()
            .rest();
    return shown.out().lines().count() < shown.expectedOut().lines().count()
        && shown.err().equals(shown.expectedErr());
  }

  private void add(List<Misuse> misuses, Inspection run, boolean onlyOnErrors) {
    Misuse first = misuses.get(0);
    if (known.behind(first).isPresent()
        || known.all().stream().filter(bug -> !bug.misuses.isEmpty()).count() >= MAX_BUGS) {
      return;
    }
    Case smallest = shrunk(run, first.key());
    Bug bug =
        new Bug(
            first.key(),
            "",
            new Bug.Account(title(misuses, onlyOnErrors), null, null, lab.run(smallest), 0));
    bug.misuses.addAll(misuses);
    bug.secret = run.testCase().hidden();
    known.add(bug);
  }

  private Case shrunk(Inspection run, String key) {
    List<ScriptLine> script = Investigator.rewritable(run.testCase(), lab.limits());
    int end = lab.runs() + RUNS_TO_SHRINK;
    int exitCode = expected(run).exitCode();
    return script.isEmpty()
        ? run.testCase()
        : Lab.caseOf(
            Shrinker.shrink(
                script,
                candidate ->
                    lab.runs() < end
                        && lab.inspect(Lab.caseOf(candidate))
                            .filter(
                                other ->
                                    expected(other).exitCode() <= exitCode
                                        && isRight(other)
                                        && other.misuses().stream()
                                            .anyMatch(misuse -> misuse.key().equals(key)))
                            .isPresent()));
  }

  private static String title(List<Misuse> misuses, boolean onlyOnErrors) {
    String what =
        misuses.size() > 1
            ? "The program exits without freeing its memory"
            : switch (misuses.get(0).kind()) {
              case LEAK -> "Memory is leaked: a block is never freed";
              case OPEN_FILE -> "The file is leaked: fclose is never called";
              case DOUBLE_FREE -> "Double free: a block is freed twice";
              case BAD_FREE -> "Invalid free: the pointer is not one that malloc gave";
              case READ_AFTER_FREE -> "Use after free: a freed block is read";
              case WRITE_AFTER_FREE -> "Use after free: a freed block is written to";
              case READ_PAST_END -> "Overrun: the program reads past the end of a block";
              case WRITE_PAST_END -> "Overrun: the program writes past the end of a block";
              case CRASH -> "The program crashes";
            };
    return what + (onlyOnErrors ? " when it reports an error" : "");
  }

  /** Says where each thing happened, a line for each. */
  static List<String> describe(List<Misuse> misuses) {
    List<String> lines = new ArrayList<>();
    for (Misuse misuse : misuses) {
      String size = Words.count(misuse.bytes(), "byte");
      switch (misuse.kind()) {
        case LEAK ->
            lines.add(
                "A block of "
                    + size
                    + " was never freed. It was allocated in "
                    + misuse.at()
                    + ".");
        case OPEN_FILE ->
            lines.add("A FILE was never closed. It was opened in " + misuse.at() + ".");
        case CRASH -> lines.add("It crashes in " + misuse.at() + ".");
        default -> {
          lines.add("It happens in " + misuse.at() + ".");
          misuse
              .allocated()
              .ifPresent(
                  site -> lines.add("The block, of " + size + ", was allocated in " + site + "."));
          misuse.freed().ifPresent(site -> lines.add("It had been freed in " + site + "."));
        }
      }
    }
    return lines;
  }

  private boolean isRight(Inspection run) {
    return Trial.of(run.testCase(), expected(run), run.outcome()).normalised().isRight();
  }

  private Expected expected(Inspection run) {
    return Verdicts.expected(run.testCase(), lab.limits());
  }

  private boolean endsEmpty(Inspection run) {
    List<Step> steps = Step.trace(Investigator.rewritable(run.testCase(), lab.limits()));
    return steps.isEmpty() || steps.get(steps.size() - 1).depth() == 0;
  }

  private static Misuse leakIn(List<Inspection> runs, String key) {
    return runs.get(0).misuses().stream()
        .filter(misuse -> misuse.key().equals(key))
        .findFirst()
        .orElseThrow();
  }
}
