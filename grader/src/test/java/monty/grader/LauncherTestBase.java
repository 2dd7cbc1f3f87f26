package monty.grader;

import java.nio.file.Path;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.io.TempDir;

/** Gives each test of the launchers a workspace of its own. */
abstract class LauncherTestBase {
  Workspace work;

  @BeforeEach
  void makeWorkspace(@TempDir Path folder) {
    work = new Workspace(folder);
  }
}
