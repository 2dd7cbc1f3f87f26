package monty.grader.check.requirements;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.BiFunction;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import monty.grader.build.BuildTools;
import monty.grader.check.Assignment;
import monty.grader.check.Check;
import monty.grader.check.CheckKind;
import monty.grader.check.FactCollector;
import monty.grader.check.PreparedSubmission;
import monty.grader.result.Problem;
import monty.grader.result.Tally;
import monty.grader.suite.BuildRules;
import monty.grader.suite.Range;
import monty.grader.suite.TaskKind;
import monty.grader.suite.Yaml;
import monty.grader.text.Digest;

/** Checks the rules that {@code suite.yml} chooses. Each has an equal share, and is one problem. */
public final class RequirementsCheck implements Check {
  private static final String ID = "requirements";

  public static final CheckKind KIND =
      new CheckKind(
          new TaskKind(
              ID, TaskKind.Material.NONE, TaskKind.Needs.SOURCES, List.of("rules", "linter")),
          scope -> scope.hasSources() && scope.whole(),
          RequirementsCheck::new);

  private static final String NO_GCC = "they need gcc";
  private static final int MAX_PLACES = 30;
  private static final Range COUNT = new Range(0, 10_000, true);
  private static final String ASSIGNMENTS_RULES =
      """
      globals: 1
      functions-per-file: 5
      prototypes-in: monty.h
      include-guards: true
      structures: {stack_s: [n, prev, next], instruction_s: [opcode, f]}
      banned-functions: [calloc, realloc]
      final-newline: true
      files: [README.md]
      """;

  /** The rules whose facts come from gcc's list of functions, and from the objects made with it. */
  private static final List<String> NEED_GCC =
      List.of("globals", "functions-per-file", "prototypes-in", "banned-functions");

  private final Map<String, Function<RuleChecker, RuleResult>> rules = new LinkedHashMap<>();
  private final List<Linter> linters = new ArrayList<>();
  private final BuildRules build;
  private String settings = "";

  private RequirementsCheck(Assignment assignment) {
    build = assignment.suite().settings().build();
    Yaml task = assignment.suite().settings().declarations().get(ID);
    if (task != null && !assignment.tasksOf(KIND).isEmpty()) {
      Yaml chosen =
          task.get("rules").isAbsent()
              ? Yaml.parse(ASSIGNMENTS_RULES, assignment.suite().root())
              : task.get("rules");
      chosen.withKeys(
          "globals",
          "functions-per-file",
          "prototypes-in",
          "include-guards",
          "structures",
          "banned-functions",
          "final-newline",
          "files");
      for (Map.Entry<String, Yaml> each : chosen.entries().entrySet()) {
        if (!each.getValue().isAbsent() && !each.getValue().toString().matches("(?i)false|no")) {
          rules.put(each.getKey(), rule(each.getKey(), each.getValue()));
        }
      }
      task.get("linter")
          .items()
          .forEach(command -> linters.add(Linter.read(command, assignment.suite().root())));
      if (!linters.isEmpty()) {
        rules.put("style", checker -> checker.style(linters));
      }
      settings = chosen + " " + task.get("linter");
    }
  }

  private static Function<RuleChecker, RuleResult> rule(String name, Yaml value) {
    return switch (name) {
      case "globals" -> with((int) value.number(COUNT, 0), RuleChecker::globals);
      case "functions-per-file" ->
          with((int) value.number(COUNT, 0), RuleChecker::functionsPerFile);
      case "prototypes-in" -> with(value.text(), RuleChecker::prototypesIn);
      case "banned-functions" ->
          with(value.items().stream().map(Yaml::text).toList(), RuleChecker::bannedFunctions);
      case "files" -> with(value.items().stream().map(Yaml::text).toList(), RuleChecker::files);
      case "structures" -> with(members(value), RuleChecker::structures);
      case "include-guards" -> with(value.flag(true), (checker, on) -> checker.includeGuards());
      default -> with(value.flag(true), (checker, on) -> checker.finalNewline());
    };
  }

  /** The setting is read now, so that a mistake in it is found before any grading. */
  private static <T> Function<RuleChecker, RuleResult> with(
      T setting, BiFunction<RuleChecker, T, RuleResult> rule) {
    return checker -> rule.apply(checker, setting);
  }

  private static List<String> members(Yaml structures) {
    List<String> members = new ArrayList<>();
    for (Map.Entry<String, Yaml> each : structures.entries().entrySet()) {
      each.getValue().items().forEach(member -> members.add(each.getKey() + "." + member.text()));
    }
    if (!members.stream().allMatch(member -> member.matches("\\w+\\.\\w+"))) {
      throw structures.error(
          "'structures' must give each structure's tag with the names of its members");
    }
    return members;
  }

  @Override
  public List<String> checkTools(BuildTools tools) {
    byte[] trial = "int main(void)\n{\n\treturn (0);\n}\n".getBytes(UTF_8);
    linters.forEach(linter -> linter.run(Map.of("trial.c", trial), tools));
    return note(NO_GCC, lackingGcc(tools))
        .map(note -> "some requirements count as kept, though " + note)
        .toList();
  }

  private List<String> lackingGcc(BuildTools tools) {
    return tools.compiler(tools.gccFor(build)).listsFunctions()
        ? List.of()
        : rules.keySet().stream().filter(NEED_GCC::contains).toList();
  }

  private static Stream<String> note(String reason, List<String> unchecked) {
    return unchecked.isEmpty()
        ? Stream.empty()
        : Stream.of("not checked, as " + reason + ": " + String.join(", ", unchecked));
  }

  @Override
  public void examine(PreparedSubmission submission, FactCollector facts) {
    if (rules.isEmpty()) {
      return;
    }
    Map<String, RuleResult> results = new LinkedHashMap<>();
    List<String> skipped =
        submission.sources() == null ? List.of() : lackingGcc(submission.sources().tools());
    if (submission.sources() != null) {
      RuleChecker checker =
          new RuleChecker(submission.sources(), submission.sources().tools().gccFor(build));
      rules.forEach(
          (name, rule) -> {
            if (!skipped.contains(name)) {
              results.put(name, rule.apply(checker));
            }
          });
    }
    int broken = 0;
    for (Map.Entry<String, RuleResult> result : results.entrySet()) {
      List<SourceName> places = result.getValue().places();
      if (!places.isEmpty()) {
        List<String> lines =
            new ArrayList<>(places.stream().limit(MAX_PLACES).map(SourceName::toString).toList());
        if (places.size() > MAX_PLACES) {
          lines.add("... and " + (places.size() - MAX_PLACES) + " more");
        }
        String title = result.getValue().title();
        facts.add(Problem.of(ID + "-" + result.getKey(), title, ID, places.get(0).at(), lines));
        broken++;
      }
    }
    List<String> unchecked =
        rules.keySet().stream()
            .filter(name -> !skipped.contains(name))
            .filter(name -> !results.getOrDefault(name, RuleResult.NOT_CHECKED).checked())
            .toList();
    String note =
        Stream.concat(note(NO_GCC, skipped), note("a file does not compile", unchecked))
            .collect(Collectors.joining("; "));
    facts.add(new Tally(ID, rules.size() - broken, rules.size(), note.isEmpty() ? null : note));
  }

  @Override
  public void addTo(Digest digest) {
    digest.add(settings);
    linters.forEach(linter -> digest.add(linter.files()));
  }
}
