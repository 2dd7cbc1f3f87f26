package monty.grader.grading;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import monty.grader.execution.Ending;
import monty.grader.execution.Limits;
import monty.grader.execution.Outcome;
import monty.grader.execution.Request;
import monty.grader.heap.HeapCheck;
import monty.grader.heap.HeapTools;
import monty.grader.heap.Observation;
import monty.grader.suite.Case;

/** A student's program, run through supervisors. */
public final class ExternalProgram implements Program {
  private static final String NAME = "monty";

  private final SupervisorPool pool;
  private final String path;
  private final int lanes;
  private final HeapCheck heap;

  /** The system refuses to run the program's file. */
  public static final class CannotStart extends RuntimeException {
    CannotStart(String reason) {
      super("cannot be started: " + reason);
    }
  }

  private ExternalProgram(SupervisorPool pool, String path, int lanes, HeapCheck heap) {
    this.pool = pool;
    this.path = path;
    this.lanes = lanes;
    this.heap = heap;
  }

  /** Runs a copy of the program, or the file itself if the place where it lies is given. */
  public static ExternalProgram install(
      byte[] binary, Optional<Path> inPlace, SupervisorPool pool, int lanes, HeapTools tools) {
    if (inPlace.isEmpty()) {
      pool.install(NAME, binary);
    }
    tools.files().forEach(pool::install);
    String path =
        inPlace.map(file -> file.toAbsolutePath().toString()).orElse(Request.installed(NAME));
    return new ExternalProgram(pool, path, lanes, tools.checkFor(binary));
  }

  /** Returns the same program without heap checks. */
  public ExternalProgram plain() {
    return new ExternalProgram(pool, path, lanes, heap.off());
  }

  HeapCheck heap() {
    return heap;
  }

  @Override
  public int lanes() {
    return lanes;
  }

  @Override
  public List<Observation> run(List<Case> cases, Limits limits) {
    return heap.observe(cases.stream().map(each -> request(each, limits)).toList(), this::runAll);
  }

  Request request(Case testCase, Limits limits) {
    List<String> command = new ArrayList<>(testCase.arguments());
    command.add(0, path);
    return Request.of(command, testCase.files(), limits);
  }

  List<Outcome> runAll(List<Request> requests) {
    List<Outcome> outcomes = pool.run(requests);
    for (Outcome outcome : outcomes) {
      if (outcome.ending() == Ending.NOT_STARTED) {
        throw new CannotStart(new String(outcome.stderr(), UTF_8));
      }
    }
    return outcomes;
  }
}
