package monty.grader.cli;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import monty.grader.execution.DockerSandbox;
import monty.grader.execution.LocalSandbox;
import monty.grader.execution.Sandbox;
import monty.grader.report.json.GradescopeResults;
import monty.grader.text.BadInput;
import monty.grader.text.Keyword;
import monty.grader.text.MachineFault;

/** Opens the sandbox that the command line asks for. */
final class Sandboxes {

  enum Mode implements Keyword {
    LOCAL,
    DOCKER,
    NONE
  }

  private Sandboxes() {}

  /** Checks the options, and returns the mode. */
  static Mode mode(Arguments arguments) {
    boolean isCommand = !arguments.program.isEmpty();
    Mode mode = arguments.keyword(Flag.SANDBOX, Mode.values(), isCommand ? Mode.NONE : Mode.LOCAL);
    if (isCommand && mode != Mode.NONE) {
      throw new BadInput(
          "a command after -- cannot be confined; leave out --sandbox, or use --binary");
    }
    if (arguments.has(Flag.IMAGE) && mode != Mode.DOCKER) {
      throw new BadInput(Flag.IMAGE + " needs " + Flag.SANDBOX + " docker");
    }
    return mode;
  }

  /** Keeps the given paths, and all that the options name, from the programs. */
  static Sandbox open(Arguments arguments, List<Path> privatePaths, Console console) {
    List<Path> kept = new ArrayList<>(privatePaths);
    Stream.of(Flag.SOURCE, Flag.SUBMISSIONS, Flag.GRADEBOOK, Flag.ROSTER, Flag.ADJUST)
        .forEach(flag -> kept.addAll(arguments.paths(flag)));
    Sandbox sandbox =
        switch (mode(arguments)) {
          case LOCAL -> {
            LocalSandbox local = LocalSandbox.confined(kept);
            Optional<Path> results = arguments.path(Flag.GRADESCOPE);
            yield results.isEmpty() ? local : forGradescope(local, privatePaths, results.get());
          }
          case NONE -> LocalSandbox.limitsOnly();
          case DOCKER ->
              new DockerSandbox(arguments.text(Flag.IMAGE).orElse(DockerSandbox.DEFAULT_IMAGE));
        };
    List<String> gaps = sandbox.gaps();
    if (!gaps.isEmpty()) {
      String message =
          "on this machine the sandbox does not enforce limits on "
              + String.join(", nor on ", gaps);
      if (arguments.has(Flag.SUBMISSIONS)) {
        throw new MachineFault(
            message
                + ". To grade a class, choose --sandbox docker, or --sandbox none if you trust the code");
      }
      console.warnings(List.of(message));
    }
    Diagnostics.note("sandbox: " + sandbox);
    return sandbox;
  }

  /** Nobody reads a warning there before the score counts, so the run is safe or is refused. */
  private static LocalSandbox forGradescope(
      LocalSandbox sandbox, List<Path> privatePaths, Path results) {
    List<Path> hidden = new ArrayList<>(privatePaths);
    hidden.add(results);
    try {
      return sandbox.hiding(hidden);
    } catch (MachineFault e) {
      String reason =
          "nothing was graded, through no fault of this work: the sandbox cannot keep the suite and the results from the program. That needs Landlock, or else root and folders that only root can enter. Here, "
              + e.getMessage();
      GradescopeResults.refuse(results, reason);
      throw new MachineFault(reason, e);
    }
  }
}
