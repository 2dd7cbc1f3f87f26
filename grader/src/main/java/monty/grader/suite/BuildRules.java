package monty.grader.suite;

import java.util.List;
import monty.grader.result.Build;

/**
 * How sources become a program.
 *
 * @param product the file that the commands make
 * @param ladder tried in order until one works; the first is the official one
 */
public record BuildRules(String product, List<Rung> ladder) {
  public static final BuildRules DEFAULT =
      new BuildRules(
          "monty",
          List.of(
              gcc(Build.OFFICIAL, "-Wall -Werror -Wextra -pedantic -std=c89"),
              gcc("gnu89", "-Wall -Werror -Wextra -pedantic -std=gnu89"),
              gcc("gnu17", "-Wall -Werror -Wextra -pedantic -std=gnu17"),
              gcc("no-werror", "-w -std=gnu17")));

  /** One command. It is split at spaces and never sees a shell; {@code *.c} is expanded by us. */
  public record Rung(String name, String command) {
    public List<String> words() {
      return List.of(command.strip().split("\\s+"));
    }

    public String tool() {
      return words().get(0);
    }

    public boolean callsCompiler() {
      return tool().matches("(.*[-/])?(gcc|cc|clang)(-[0-9.]+)?");
    }
  }

  private static Rung gcc(String name, String flags) {
    return new Rung(name, "gcc " + flags + " -fcommon *.c -o monty");
  }
}
