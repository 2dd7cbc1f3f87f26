package monty.grader.diagnosis.place;

import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.Predicate;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import monty.grader.check.Block;
import monty.grader.check.Hit;
import monty.grader.check.SourceCode;
import monty.grader.diagnosis.model.LineBug;
import monty.grader.diagnosis.model.Trigger;
import monty.grader.diagnosis.model.Trigger.Trait;
import monty.grader.language.Opcode;
import monty.grader.language.ScriptLine;
import monty.grader.language.ScriptLine.Layout;
import monty.grader.language.Stop;

/**
 * Picks the C to blame for a line of a script. The spectrum narrows down the code that the line
 * runs, and the harm says what to take from the rest: a test, a store or a print.
 */
final class LineBugPlacer {
  private static final Pattern ASSIGNMENT = Pattern.compile("(\\w+) *=[^=]");

  private final LineBug bug;
  private final TracedRun run;
  private final Coverage coverage;
  private final SourceCode source;
  private final Spectrum spectrum;
  private final Hits line;

  /** What the line runs in a helper that fails all its callers. */
  private final Hits helper;

  /** That, or else what the line runs and no other opcode is seen to. */
  private final Hits own;

  LineBugPlacer(LineBug bug, TracedRun run, Coverage coverage, SourceCode source) {
    this.source = source;
    this.bug = bug;
    this.run = run;
    this.coverage = coverage;
    spectrum = coverage.spectrumOf(bug, run);
    line = run.ofLine(bug.index());
    Set<String> broken = coverage.opcodesWith(this::isAlike);
    String word = bug.step().line().word();
    helper = line.only(block -> coverage.isInBrokenHelper(block, broken, word, line));
    own = helper.isEmpty() ? codeOf(bug.index()) : helper;
  }

  Optional<Suspect> suspect() {
    boolean noticed =
        bug.harm() == LineBug.Harm.MISSED_ERROR
            && line.first(coverage::isInErrorReporter).isPresent();
    if (!bug.harm().isDamage() && !noticed && run.trial().isCutOff() && line.has(run.cutOffAt())) {
      return Optional.of(ofCrash());
    }
    Optional<Hit> lead;
    if (bug.harm() == LineBug.Harm.LAYOUT) {
      lead = ofLayout();
    } else if (bug.harm() == LineBug.Harm.MISSED_ERROR) {
      lead = ofMissedError();
    } else if (bug.harm() == LineBug.Harm.EXITS) {
      lead = own.innermostOf(run.last()).or(() -> line.last(Block::branches));
    } else if (bug.refuses()) {
      lead = helper.last(Block::branches).or(new BranchFinder(line, coverage)::refusing);
    } else {
      lead = ofWrongResult();
    }
    return lead.map(run::leadAt);
  }

  /**
   * Code that other opcodes get through was given something that its caller should have checked.
   */
  private Suspect ofCrash() {
    Hit crash = run.cutOffAt();
    return own.innermostOf(crash)
        .or(() -> helper.first(Block::branches))
        .filter(frame -> !frame.equals(crash) && bug.harm() != LineBug.Harm.LAYOUT)
        .map(run::leadAt)
        .orElseGet(run::whereCutOff);
  }

  private Optional<Hit> ofLayout() {
    if (bug.trigger().layout().isEmpty() && bug.step().line().is(Opcode.COMMENT)) {
      return line.first(spectrum::runsOnlyInFailures);
    }
    return switch (bug.trigger().layout().orElse(Layout.SPACES)) {
      case EMPTY_FILE ->
          new BranchFinder(run.hits(), coverage)
              .refusing()
              .or(() -> run.hits().first(spectrum::runsOnlyInFailures));
      case LONG_LINE, NO_NEWLINE -> run.hits().first(Block::reads);
      case SPACES, TRAILING_TEXT ->
          line.first(spectrum::runsOnlyInFailures)
              .or(() -> line.first(Block::splits))
              .or(() -> line.first(Block::reads));
    };
  }

  private Optional<Hit> ofMissedError() {
    // The error was noticed, if the run then went through code that other runs do not.
    Hits noticing =
        line.only(block -> coverage.isInErrorReporter(block) || spectrum.runsOnlyInFailures(block));
    Optional<Hit> exit =
        run.last().block().exits() ? noticing.innermostOf(run.last()) : Optional.empty();
    Optional<Hit> silent = exit.or(() -> run.hits().first(coverage::isInErrorReporter));
    if (silent.isPresent() || bug.step().stop() == Stop.UNKNOWN_WORD) {
      return silent.or(noticing::first).or(() -> line.last(Block::compares));
    }
    Hits checks = own.first(block -> block.stores() || block.prints()).map(own::before).orElse(own);
    return own.first(spectrum::runsOnlyInFailures)
        .or(() -> own.first(Block::parsesANumber).map(this::accepting))
        .or(() -> checks.last(Block::branches))
        .or(own::first);
  }

  /** Returns the test that let a bad number through: one that few runs pass, or else the last. */
  private Hit accepting(Hit conversion) {
    BranchFinder checks = new BranchFinder(own, coverage);
    return spectrum
        .mostSuspect(own.before(conversion))
        .first()
        .flatMap(checks::lastBefore)
        .or(() -> checks.deciding(conversion))
        .orElse(conversion);
  }

  private Optional<Hit> ofWrongResult() {
    ScriptLine blamed = bug.step().line();
    if (ignoresTheMode()) {
      return ofTheMode();
    }
    boolean inBothModes = !bug.trigger().has(Trait.QUEUE);
    if (blamed.is(Opcode.PUSH) && inBothModes && bug.trigger().numbers() != Trigger.Numbers.ANY) {
      return line.last(Block::parsesANumber).or(() -> spectrum.mostSuspect(own).first());
    }
    Predicate<Block> acts = blamed.prints() ? Block::prints : Block::stores;
    Hits suspects =
        spectrum.mostSuspect(own.preferring(block -> coverage.functionOf(block).anyMatch(acts)));
    Optional<Hit> effect =
        blamed.prints() || blamed.isArithmetic() ? suspects.first(acts) : suspects.last(acts);
    Hits called = suspects.preferring(block -> !coverage.servesAllOpcodes(block));
    return effect.or(() -> called.last(Block::branches)).or(called::first);
  }

  /** If push looks at what queue sets, then queue sets it wrongly. Otherwise push must look. */
  private Optional<Hit> ofTheMode() {
    Hits queue = codeOf(run.trial().script().indexOf(ScriptLine.of(Opcode.QUEUE.word())));
    Optional<String> mode = queue.last(Block::stores).flatMap(this::variableSetBy);
    if (mode.isEmpty() || line.first(block -> mentions(block, mode.get())).isPresent()) {
      return queue.last();
    }
    Stream<Hit> callers = own.first(Block::stores).stream().flatMap(Hit::stack);
    return callers.filter(own::has).reduce((inner, outer) -> outer);
  }

  private Optional<String> variableSetBy(Hit store) {
    Matcher assignment = ASSIGNMENT.matcher(source.textAt(store.block().site()));
    return assignment.find() ? Optional.of(assignment.group(1)) : Optional.empty();
  }

  private boolean mentions(Block block, String variable) {
    return List.of(source.textAt(block.site()).split("\\W+", -1)).contains(variable);
  }

  /** Whether push runs the same code in both modes. */
  private boolean ignoresTheMode() {
    return bug.trigger().has(Trait.QUEUE)
        && bug.harm() == LineBug.Harm.EFFECT
        && bug.step().line().is(Opcode.PUSH)
        && run.trial().script().contains(ScriptLine.of(Opcode.QUEUE.word()))
        && line.only(block -> !spectrum.worksWithout(Opcode.QUEUE.word(), block)).isEmpty();
  }

  /**
   * Leaves out what works for other opcodes; or, if that is all, only the reading and the lookup.
   */
  private Hits codeOf(int index) {
    String word = run.trial().script().get(index).word();
    Hits its = run.ofLine(index).only(block -> !spectrum.worksWithout(word, block));
    return its.isEmpty() ? run.ofLine(index).only(block -> !coverage.servesAllOpcodes(block)) : its;
  }

  /**
   * Whether both are about a check, or both about the list, so that one helper could cause both.
   */
  private boolean isAlike(LineBug other) {
    return other.isAboutACheck() == bug.isAboutACheck();
  }
}
