package monty.grader.check;

import java.util.List;
import java.util.Optional;
import monty.grader.execution.Limits;
import monty.grader.result.Backtrace;
import monty.grader.suite.Case;

/** All that diagnosis may do with a program. Tests fake it with a buggy interpreter in Java. */
public interface ProgramUnderTest {
  /**
   * Returns nothing if the program cannot take the instrument, or if it ends before the allocation
   * that was to fail.
   */
  Optional<InstrumentedRun> runOne(Case testCase, Limits limits, Instrument instrument);

  /** Runs cases side by side, under an instrument that fails no allocation. */
  default List<InstrumentedRun> runAll(List<Case> cases, Limits limits, Instrument instrument) {
    return cases.stream().flatMap(each -> runOne(each, limits, instrument).stream()).toList();
  }

  /** Returns all its own code; none if it cannot be traced. */
  default List<Block> blocks() {
    return List.of();
  }

  /** Returns what valgrind finds in a run; nothing unless valgrind was asked for. */
  default List<Backtrace> backtraces(Case testCase, Limits limits) {
    return List.of();
  }
}
