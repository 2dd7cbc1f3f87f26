package monty.grader.suite;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import monty.grader.result.Build;

/**
 * How sources become a program.
 *
 * @param product the file that the commands make
 * @param ladder tried in order until one works; the first is the official one
 * @param earning the names of the rungs that earn the build task's points
 */
public record BuildRules(String product, List<Rung> ladder, List<String> earning) {
  /** Stands for the C files of the project's folder, and those elsewhere that they need. */
  public static final String ALL_SOURCES = "**/*.c";

  public static final BuildRules DEFAULT =
      new BuildRules(
          "monty",
          List.of(
              gcc(Build.OFFICIAL, "-Wall -Werror -Wextra -pedantic -std=c89"),
              gcc("gnu89", "-Wall -Werror -Wextra -pedantic -std=gnu89"),
              gcc("gnu17", "-Wall -Werror -Wextra -pedantic -std=gnu17"),
              new Rung("make", "make"),
              gcc("no-werror", "-w -std=gnu17")),
          List.of(Build.OFFICIAL));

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

    /** Whether it takes every C file of the project's folder. */
    public boolean takesAllSources() {
      return words().contains("*.c") || words().contains(ALL_SOURCES);
    }

    public boolean callsMake() {
      return tool().matches("(.*/)?g?make");
    }
  }

  /** Leaves out all other rungs. */
  public BuildRules only(String name) {
    return new BuildRules(
        product, ladder.stream().filter(rung -> rung.name.equals(name)).toList(), earning);
  }

  /** Returns the compiler of the first rung that has one. */
  public String compiler() {
    return ladder.stream().filter(Rung::callsCompiler).map(Rung::tool).findFirst().orElse("gcc");
  }

  static BuildRules read(Yaml yaml) {
    yaml.withKeys("product", "ladder", "earning");
    List<Rung> given = new ArrayList<>();
    for (Map.Entry<String, Yaml> rung : yaml.get("ladder").entries().entrySet()) {
      if (given.isEmpty() != rung.getKey().equals(Build.OFFICIAL)
          || rung.getKey().equals(Build.FAILED)) {
        throw rung.getValue().error("the first rung must be named 'official', and none 'failed'");
      }
      given.add(new Rung(rung.getKey(), rung.getValue().text()));
    }
    List<Rung> ladder = given.isEmpty() ? DEFAULT.ladder : given;
    List<String> names = ladder.stream().map(Rung::name).toList();
    List<String> earning =
        yaml.get("earning").items().stream().map(item -> item.oneOf(names, "")).toList();
    return new BuildRules(
        yaml.get("product").textOr(DEFAULT.product),
        ladder,
        earning.isEmpty() ? DEFAULT.earning : earning);
  }

  private static Rung gcc(String name, String flags) {
    return new Rung(name, "gcc " + flags + " -fcommon " + ALL_SOURCES + " -o monty");
  }
}
