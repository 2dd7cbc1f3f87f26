package monty.grader.diagnosis.place;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeSet;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import monty.grader.check.Block;
import monty.grader.check.Hit;
import monty.grader.check.Instrument;
import monty.grader.diagnosis.experiment.Experiments;
import monty.grader.diagnosis.model.Bug;
import monty.grader.diagnosis.model.KnownBugs;
import monty.grader.diagnosis.model.LineBug;
import monty.grader.diagnosis.model.Trial;
import monty.grader.language.Opcode;
import monty.grader.language.Step;
import monty.grader.suite.Case;

/** What the traced probes show of a program's code: when each part runs, and for which opcodes. */
final class Coverage {
  /** push has the most: two checks of its argument, and one of malloc. */
  private static final int MESSAGES_OF_AN_OPCODE = 3;

  private static final int MAX_STALLS = 6;
  private static final int BATCH = 6;

  private final KnownBugs known;
  private final Map<Integer, List<Block>> functions;
  private final Map<String, Long> callsTo;
  private final List<TracedRun> probes = new ArrayList<>();

  /** By a function's entry, the words of the lines that run it. */
  private final Map<Integer, Set<String>> users = new HashMap<>();

  /** By a word, the blocks that its lines run, in the order in which they first did. */
  private final Map<String, Set<Block>> code = new HashMap<>();

  /** The guard keeps a memory bug from spoiling every probe. */
  Coverage(Experiments experiments, KnownBugs known) {
    this.known = known;
    functions = experiments.blocks().stream().collect(Collectors.groupingBy(Block::entry));
    callsTo =
        experiments.blocks().stream()
            .collect(Collectors.groupingBy(Block::callee, Collectors.counting()));
    Traces traces = new Traces(experiments);
    List<Case> usable = Probes.without(known::lacks);
    for (int start = 0; start < usable.size() && !stallsOften(); start += BATCH) {
      List<Case> batch = usable.subList(start, Math.min(usable.size(), start + BATCH));
      Map<Case, Trial> guarded = experiments.runAll(batch, Instrument.NONE.guarded().traced());
      for (Case probe : batch) {
        Optional.ofNullable(guarded.get(probe))
            .flatMap(traces::byLines)
            .or(() -> traces.run(probe, Instrument.NONE))
            .ifPresent(this::add);
      }
    }
  }

  private boolean stallsOften() {
    return probes.stream().filter(TracedRun::stalled).count() >= MAX_STALLS;
  }

  private void add(TracedRun probe) {
    probes.add(probe);
    List<Step> steps = Step.allOf(probe.trial().script());
    for (int i = 0; i < steps.size() && probe.hasLine(i); i++) {
      for (Hit hit : probe.ofLine(i).all()) {
        String word = steps.get(i).line().word();
        users.computeIfAbsent(hit.block().entry(), first -> new TreeSet<>()).add(word);
        code.computeIfAbsent(word, first -> new LinkedHashSet<>()).add(hit.block());
      }
    }
  }

  Spectrum spectrumOf(Bug bug, TracedRun example) {
    return spectrumOf(example, probe -> bug.showsIn(probe, known));
  }

  Spectrum spectrumOf(TracedRun example, Predicate<Trial> failsAlike) {
    List<TracedRun> failing = new ArrayList<>(List.of(example));
    List<TracedRun> passing = new ArrayList<>();
    for (TracedRun probe : probes) {
      if (failsAlike.test(probe.trial())) {
        failing.add(probe);
      } else if (probe.trial().isRightApartFromSlips()) {
        passing.add(probe);
      }
    }
    return new Spectrum(failing, passing);
  }

  /** Whether a run that ends well goes through it. */
  boolean runsWithoutAnError(Block block) {
    return probes.stream()
        .filter(run -> run.covers(block))
        .anyMatch(run -> !run.trial().expectsAnError() && run.trial().isRightApartFromSlips());
  }

  /** Whether its function does nothing but choose among error messages. */
  boolean isInErrorReporter(Block block) {
    boolean chooses =
        functionOf(block).filter(Block::prints).count() > 1
            || functionOf(block).anyMatch(each -> each.callee().equals(Block.BY_POINTER));
    boolean shared = callsTo.getOrDefault(block.site().function(), 0L) > 1;
    return (hasManyMessages(block) || (chooses && shared))
        && functionOf(block).noneMatch(this::runsWithoutAnError);
  }

  boolean hasManyMessages(Block block) {
    return functionOf(block).filter(Block::prints).count() > MESSAGES_OF_AN_OPCODE;
  }

  /**
   * Whether several opcodes run its function, and each of them is broken. Two that share a function
   * may well have a bug each, unless it changes something, or gives this line the verdict of an
   * error.
   */
  boolean isInBrokenHelper(Block block, Set<String> brokenOpcodes, String word, Hits line) {
    Set<String> words = new TreeSet<>(usersOf(block));
    words.add(word);
    if (words.size() < 2 || !brokenOpcodes.containsAll(words) || isInErrorReporter(block)) {
      return false;
    }
    boolean refuses =
        functionOf(block).anyMatch(this::runsWithoutAnError)
            && line.first(each -> each.entry() == block.entry() && !runsWithoutAnError(each))
                .isPresent();
    return words.size() > 2 || refuses || functionOf(block).anyMatch(Block::stores);
  }

  /** Returns the opcodes that have such a bug. */
  Set<String> opcodesWith(Predicate<LineBug> alike) {
    return known.ofLines.stream()
        .filter(alike)
        .map(bug -> bug.step().line().word())
        .collect(Collectors.toSet());
  }

  /** Whether its function is among those that read, split and look up every line. */
  boolean servesAllOpcodes(Block block) {
    Set<String> words = usersOf(block);
    return words.isEmpty()
        || (words.contains(Opcode.PUSH.word()) && words.contains(Opcode.PALL.word()));
  }

  /** Returns what a word's lines run once it has been looked up, from its function's entry on. */
  List<Block> codeOf(String word) {
    return code.getOrDefault(word, Set.of()).stream()
        .filter(block -> !servesAllOpcodes(block))
        .toList();
  }

  boolean neverRuns(String function) {
    return functions.values().stream()
        .map(blocks -> blocks.get(0))
        .filter(entry -> entry.site().function().equals(function))
        .anyMatch(entry -> probes.stream().noneMatch(run -> run.covers(entry)));
  }

  Set<String> usersOf(Block block) {
    return users.getOrDefault(block.entry(), Set.of());
  }

  Stream<Block> functionOf(Block block) {
    return functions.getOrDefault(block.entry(), List.of()).stream();
  }
}
