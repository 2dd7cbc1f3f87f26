package monty.grader.diagnosis.place;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import monty.grader.check.Block;
import monty.grader.check.Hit;
import monty.grader.check.Instrument;
import monty.grader.diagnosis.experiment.Experiments;
import monty.grader.diagnosis.model.Scripts;
import monty.grader.diagnosis.model.Trial;
import monty.grader.language.ScriptLine;
import monty.grader.suite.Case;

/** Makes traced runs, and tells which of their hits belong to which line of the script. */
record Traces(Experiments experiments) {
  private static final List<ScriptLine> SAMPLE =
      ScriptLine.all("push 1", "pall", "push 2", "pint", "pall");

  /** Returns nothing if the program cannot be traced. */
  Optional<TracedRun> run(Case testCase, Instrument instrument) {
    return experiments.run(testCase, instrument.traced()).flatMap(this::byLines);
  }

  /** Returns nothing for a run that has left no trace. */
  Optional<TracedRun> byLines(Trial trial) {
    return trial.run().hits().isEmpty()
        ? Optional.empty()
        : byReads(trial).or(() -> Optional.of(byCalls(trial)));
  }

  /** Most programs run each line as they read it, so a line lasts from one read to the next. */
  private static Optional<TracedRun> byReads(Trial trial) {
    List<Hit> hits = trial.run().hits();
    int[] reads = indexesOf(hits, Block::readsALine);
    if (reads.length == 0) {
      return Optional.empty();
    }
    List<Hits> lines = new ArrayList<>();
    for (int i = 0; i < reads.length; i++) {
      lines.add(
          new Hits(hits.subList(reads[i], i + 1 < reads.length ? reads[i + 1] : hits.size())));
    }
    Hits ending = lines.get(lines.size() - 1);
    // A program that reads the whole file first looks its opcodes up after the last read.
    boolean readsAhead =
        reads.length > trial.script().size() && ending.first(Block::compares).isPresent();
    return readsAhead ? Optional.empty() : Optional.of(new TracedRun(trial, lines, ending));
  }

  /** In any other program, a line is all that happens within the call that runs it. */
  private TracedRun byCalls(Trial trial) {
    List<Hit> hits = trial.run().hits();
    boolean runsEachLine = trial.script().stream().noneMatch(ScriptLine::isBlankOrComment);
    Optional<Block> call = runsEachLine ? callForEachLine() : Optional.empty();
    List<Hits> lines = new ArrayList<>();
    int end = 0;
    for (int start : indexesOf(hits, block -> call.equals(Optional.of(block)))) {
      Hit caller = hits.get(start);
      end = start + 1;
      while (end < hits.size() && hits.get(end).stack().anyMatch(caller::equals)) {
        end++;
      }
      lines.add(new Hits(hits.subList(start, end)));
    }
    // An error may exit within the last line, which is then the ending too.
    Hits rest = new Hits(hits.subList(end, hits.size()));
    return new TracedRun(trial, lines, rest.isEmpty() ? lines.get(lines.size() - 1) : rest);
  }

  /** It is the outermost caller of a print that runs once for each line of a sample. */
  private Optional<Block> callForEachLine() {
    Optional<Trial> trial = experiments.run(Scripts.caseOf(SAMPLE), Instrument.NONE.traced());
    Hits sample = new Hits(trial.isEmpty() ? List.of() : trial.get().run().hits());
    return sample.first(Block::prints).stream()
        .flatMap(Hit::stack)
        .skip(1)
        .map(Hit::block)
        .filter(block -> sample.only(block::equals).all().size() == SAMPLE.size())
        .reduce((inner, outer) -> outer);
  }

  private static int[] indexesOf(List<Hit> hits, Predicate<Block> test) {
    return IntStream.range(0, hits.size()).filter(i -> test.test(hits.get(i).block())).toArray();
  }
}
