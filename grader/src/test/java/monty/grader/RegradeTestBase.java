package monty.grader;

import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;

/** For a test that grades one class again and again, as a teacher does during a term. */
abstract class RegradeTestBase extends LauncherTestBase {
  final String right = Fixtures.student();
  final String wrong = Fixtures.student("sub-reversed");

  /** What a test adds to this is given to every later run. */
  final List<Object> command =
      new ArrayList<>(List.of("run", "suite", "--fail-under", 0, "--resume"));

  RegradeTestBase(String... options) throws IOException {
    command.addAll(List.of(options));
  }

  /** Returns all that it printed. */
  String grade(Object... more) throws Exception {
    Workspace.Result result =
        work.grader(Stream.concat(command.stream(), Stream.of(more)).toArray()).exits(0);
    return result.stdout() + result.stderr();
  }
}
