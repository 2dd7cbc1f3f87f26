package monty.grader.diagnosis.place;

import java.util.Optional;
import java.util.function.Predicate;
import java.util.regex.Pattern;
import monty.grader.check.Block;
import monty.grader.check.Hit;
import monty.grader.check.SourceCode;
import monty.grader.diagnosis.model.FatalBug;

/**
 * Follows the run of {@code push} and {@code pall} in a program where nothing works. There is no
 * working run to compare with, so it goes by the steps that every interpreter takes: it opens the
 * script, reads a line, looks its word up, stores the value, and prints it.
 */
final class FatalBugPlacer {
  private static final Pattern SETS_THE_TOP = Pattern.compile("(^|[;{)]) *\\(?\\*\\w+\\)? *=[^=]");
  private static final Pattern READS_THE_TOP = Pattern.compile("[(=!] *\\*\\w+");
  private static final Pattern TAKES_AN_ADDRESS = Pattern.compile("[(,] *&[(\\w]");
  private static final Pattern NAMES_A_SCRIPT = Pattern.compile("\"[^\" ]+\\.m\"");

  private final FatalBug bug;
  private final TracedRun run;
  private final Coverage coverage;
  private final SourceCode source;
  private final Hits all;

  /** What runs within the function of each opcode; nothing if that is never called. */
  private final Hits push;

  private final Hits pall;

  FatalBugPlacer(
      FatalBug bug, TracedRun run, Coverage coverage, SourceCode source, OpcodeTable table) {
    this.bug = bug;
    this.run = run;
    this.coverage = coverage;
    this.source = source;
    all = run.hits();
    push = all.within(table.isFunctionFor("push"));
    pall = all.within(table.isFunctionFor("pall"));
  }

  /** Says how far the run got. */
  String progress() {
    if (all.first(Block::reads).isEmpty()) {
      return all.first(Block::opens).isEmpty() ? "No file is opened." : "The script is never read.";
    }
    return "The script is opened and read. " + reached("push", push) + " " + reached("pall", pall);
  }

  private static String reached(String word, Hits hits) {
    return hits.first()
        .map(entry -> word + " reaches " + entry.block().site() + ".")
        .orElse(word + " reaches no function of its own.");
  }

  Suspect suspect() {
    if (!run.trial().isCutOff() || bug.keepsTheNewline()) {
      return Suspect.lead(whereItTurnsAway().orElse(run.last()));
    }
    // push reads the top through its parameter, for which its callers must take an address.
    boolean lacksAnAddress =
        push.has(run.last())
            && says(READS_THE_TOP).test(run.last().block())
            && run.last().stack().map(Hit::block).noneMatch(says(TAKES_AN_ADDRESS));
    Optional<Hit> call = push.first().flatMap(Hit::caller);
    return lacksAnAddress && call.isPresent() ? run.leadAt(call.get()) : run.whereCutOff();
  }

  private Optional<Hit> whereItTurnsAway() {
    if (all.first(Block::reads).isEmpty()) {
      return all.first(says(NAMES_A_SCRIPT)).or(() -> all.last(Block::opens)).or(this::refusing);
    }
    String error = run.trial().errorMessage();
    if (bug.keepsTheNewline() || error.matches("(?i)unknown instruction(?!:? (push|pall)$).*")) {
      return all.first(Block::splits).or(() -> all.first(Block::reads));
    }
    if (!error.isEmpty() && !error.matches("(?i)unknown.*")) {
      return refusing();
    }
    if (!push.isEmpty() && !pall.isEmpty()) {
      return inPushOrPall();
    }
    if (error.isEmpty() && run.last().block().exits() && !run.hasLine(1)) {
      return run.last().stack().filter(frame -> !onlyReports(frame)).findFirst();
    }
    Hits line = run.ofLine(push.isEmpty() ? 0 : 1);
    return line.last(Block::compares)
        .or(() -> line.first(Block::splits))
        .or(() -> line.last(Block::reads));
  }

  /** Whether a function never returns or only chooses a message, so that its caller has decided. */
  private boolean onlyReports(Hit frame) {
    boolean neverReturns =
        coverage.functionOf(frame.block()).reduce((one, next) -> next).orElseThrow().exits();
    return frame.caller().isPresent() && (neverReturns || coverage.hasManyMessages(frame.block()));
  }

  /** Returns the test that led to the error. */
  private Optional<Hit> refusing() {
    return all.last(Block::prints).stream()
        .flatMap(Hit::stack)
        .filter(frame -> !onlyReports(frame) || isPushItself(frame))
        .flatMap(frame -> new BranchFinder(all, coverage).lastBefore(frame).stream())
        .findFirst();
  }

  private boolean isPushItself(Hit frame) {
    return push.first().filter(entry -> entry.block().entry() == frame.block().entry()).isPresent();
  }

  private Optional<Hit> inPushOrPall() {
    Optional<Hit> store = push.last(Block::stores);
    if (store.isEmpty()) {
      return push.first();
    }
    if (pall.first(Block::prints).isPresent()) {
      // Either the way out has lost what was printed, as _exit does, or the value is wrong.
      return run.trial().outcome().stdout().length == 0
          ? Optional.of(run.last())
          : all.first(Block::parsesANumber).or(() -> push.first(Block::stores));
    }
    if (coverage.functionOf(pall.first().orElseThrow().block()).noneMatch(Block::prints)) {
      return pall.first();
    }
    // If push does set the top, it may have been given a copy, which is gone by the next line.
    Optional<Hit> top = push.last(says(SETS_THE_TOP));
    int reader = all.first(Block::reads).orElseThrow().block().entry();
    return top.isEmpty()
        ? store
        : top.get()
            .stack()
            .takeWhile(frame -> frame.block().entry() != reader)
            .filter(frame -> says(TAKES_AN_ADDRESS).test(frame.block()))
            .findFirst()
            .or(() -> pall.last(Block::branches));
  }

  private Predicate<Block> says(Pattern code) {
    return block -> code.matcher(source.textAt(block.site())).find();
  }
}
