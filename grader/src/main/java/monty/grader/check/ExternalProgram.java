package monty.grader.check;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.util.List;
import java.util.function.UnaryOperator;
import java.util.stream.Stream;
import monty.grader.execution.Ending;
import monty.grader.execution.Limits;
import monty.grader.execution.Outcome;
import monty.grader.execution.Request;
import monty.grader.execution.SupervisorPool;
import monty.grader.execution.Workers;
import monty.grader.suite.Case;

/**
 * A student's program, run through supervisors.
 *
 * @param needs what it adds to each of its requests
 */
public record ExternalProgram(
    SupervisorPool pool, List<String> command, Workers workers, UnaryOperator<Request> needs)
    implements Program {
  private static final String NAME = "monty";
  private static final Limits START_ONLY = Limits.of(0.001, 64, 1);

  /** The system refuses to run the program's file. */
  public static final class CannotStart extends RuntimeException {
    CannotStart(String reason) {
      super("cannot be started: " + reason);
    }
  }

  /** Runs a copy of the program, or else the command, if one is given. */
  public static ExternalProgram install(
      byte[] binary, List<String> inPlace, SupervisorPool pool, Workers workers) {
    if (inPlace.isEmpty()) {
      pool.install(NAME, binary);
    }

    List<String> command = inPlace.isEmpty() ? List.of(Request.installed(NAME)) : inPlace;
    ExternalProgram program = new ExternalProgram(pool, command, workers, request -> request);
    // Only trying tells whether the system will run a file. How the run ends does not matter.
    program.run(List.of(Case.of(new byte[0])), START_ONLY);
    return program;
  }

  /**
   * Whether the library that a request is made to preload announces itself. One that does not load
   * reports nothing, which would otherwise read as "nothing is wrong".
   */
  public boolean loads(UnaryOperator<Request> preloading) {
    Request request = preloading.apply(request(Case.of(new byte[0]), Limits.TRIAL));
    byte[] said = pool.run(request.with("MONTY_ANNOUNCE", "1")).channel();
    return new String(said, UTF_8).equals("ready\n");
  }

  /** Returns the same program, with this change to every request. */
  public ExternalProgram always(UnaryOperator<Request> change) {
    return new ExternalProgram(
        pool, command, workers, request -> change.apply(needs.apply(request)));
  }

  public String path() {
    return command.get(0);
  }

  @Override
  public List<AuditedRun> run(List<Case> cases, Limits limits) {
    return runAll(cases.stream().map(each -> request(each, limits)).toList()).stream()
        .map(AuditedRun::of)
        .toList();
  }

  public Request request(Case testCase, Limits limits) {
    List<String> words = Stream.concat(command.stream(), testCase.arguments().stream()).toList();
    return needs.apply(Request.of(words, testCase.files(), limits));
  }

  /** As {@link #runAll}, on as many threads as are idle. */
  public List<Outcome> runSideBySide(List<Request> requests) {
    return workers.map(requests, request -> runAll(List.of(request)).get(0));
  }

  public List<Outcome> runAll(List<Request> requests) {
    List<Outcome> outcomes = pool.run(requests);
    for (Outcome outcome : outcomes) {
      if (outcome.ending() == Ending.NOT_STARTED) {
        throw new CannotStart(new String(outcome.stderr(), UTF_8));
      }
    }
    return outcomes;
  }
}
