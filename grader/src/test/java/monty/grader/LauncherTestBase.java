package monty.grader;

import java.nio.file.Path;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.io.TempDir;

/** Gives each test of the launchers a workspace of its own. */
abstract class LauncherTestBase {
  private static boolean warm;

  Workspace work;

  /** The first start of a new jar makes its class-data archive, which one test can do for all. */
  @BeforeAll
  static synchronized void warmUp(@TempDir Path folder) throws Exception {
    if (!warm) {
      new Workspace(folder).launch("--version").exits(0);
      warm = true;
    }
  }

  @BeforeEach
  void makeWorkspace(@TempDir Path folder) {
    work = new Workspace(folder);
  }
}
