package monty.grader.check.requirements;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import monty.grader.build.Project;
import monty.grader.check.PreparedSubmission;
import monty.grader.text.Words;
import org.jspecify.annotations.Nullable;

/**
 * Checks one submission's sources against each rule. It asks the compiler only what the rules need.
 */
final class RuleChecker {
  private final PreparedSubmission.Sources sources;
  private final Project project;
  private final String compiler;
  private final Headers headers;
  private @Nullable CompilerFacts compiled;

  RuleChecker(PreparedSubmission.Sources sources, String compiler) {
    this.sources = sources;
    this.compiler = compiler;
    project = sources.built().project();
    headers = new Headers(sources, compiler);
  }

  RuleResult globals(int most) {
    List<SourceName> globals = compiled().globals();
    String what =
        most == 0
            ? "is a global variable"
            : "are more global variables than the " + most + " allowed";
    return ofCode("There " + what, globals.size() > most ? globals : List.of());
  }

  RuleResult functionsPerFile(int most) {
    Map<String, List<SourceName>> byFile =
        compiled().isStatic.keySet().stream()
            .collect(Collectors.groupingBy(SourceName::file, TreeMap::new, Collectors.toList()));
    List<SourceName> places = new ArrayList<>();
    for (List<SourceName> all : byFile.values()) {
      if (all.size() > most) {
        places.add(all.get(most).saying(all.size() + " functions: " + namesOf(all)));
      }
    }
    return ofCode("A file has more than " + Words.count(most, "function"), places);
  }

  /** Neither main nor a static function belongs in a header. */
  RuleResult prototypesIn(String header) {
    Set<String> declared =
        compiled().prototypes.stream()
            .filter(place -> place.fileName().equals(header))
            .map(SourceName::name)
            .collect(Collectors.toSet());
    List<SourceName> places =
        compiled().isStatic.keySet().stream()
            .filter(place -> !compiled().isStatic.getOrDefault(place, false))
            .filter(place -> !place.name().equals("main") && !declared.contains(place.name()))
            .filter(place -> !place.fileName().equals(header))
            .toList();
    return ofCode("A function has no prototype in " + header, places);
  }

  /** A function that the student has written under such a name is their own. */
  RuleResult bannedFunctions(List<String> banned) {
    List<String> own = compiled().isStatic.keySet().stream().map(SourceName::name).toList();
    List<SourceName> uses =
        banned.stream()
            .filter(name -> compiled().called.contains(name) && !own.contains(name))
            .map(name -> SourceName.search(name, project, allFiles()))
            .filter(place -> place.line() > 0)
            .toList();
    return ofCode("A function is used that is not allowed: " + namesOf(uses), uses);
  }

  RuleResult includeGuards() {
    return headers
        .unguarded()
        .map(
            paths ->
                paths.stream().map(path -> new SourceName("it can be included twice", path, 1)))
        .map(places -> RuleResult.of("A header has no include guard", places.toList()))
        .orElse(RuleResult.NOT_CHECKED);
  }

  /** {@code members} are written as {@code stack_s.n}. */
  RuleResult structures(List<String> members) {
    String title = "The given structures are missing from the headers, or changed";
    return headers
        .missing(members)
        .map(
            missing ->
                RuleResult.of(title, missing.stream().map(this::lacking).distinct().toList()))
        .orElse(RuleResult.NOT_CHECKED);
  }

  private SourceName lacking(String member) {
    String[] parts = member.split("\\.", 2);
    SourceName structure = SourceName.search(parts[0], project, headers.paths());
    return structure.saying(
        structure.line() == 0
            ? "there is no struct " + parts[0]
            : "struct " + parts[0] + " has no member " + parts[1]);
  }

  RuleResult finalNewline() {
    List<SourceName> places = new ArrayList<>();
    for (String file : allFiles()) {
      String text = project.text(file);
      if (!text.isEmpty() && !text.endsWith("\n")) {
        places.add(
            new SourceName("no newline follows this line", file, (int) text.lines().count()));
      }
    }
    return RuleResult.of("A source file does not end with a newline", places);
  }

  /** Each may lie in the project's folder or in one above it. */
  RuleResult files(List<String> names) {
    List<String> absent = new ArrayList<>(names);
    for (String file : project.files().keySet()) {
      absent.removeIf(project.relative(file).replaceFirst("^(\\.\\./)+", "")::equals);
    }
    return RuleResult.of(
        "There is no " + String.join(", and no ", absent),
        absent.stream().map(name -> new SourceName(name + " is missing", "", 0)).toList());
  }

  RuleResult style(List<Linter> linters) {
    Map<String, byte[]> files = new TreeMap<>(project.files());
    files.keySet().retainAll(allFiles());
    List<SourceName> remarks =
        linters.stream().flatMap(linter -> linter.run(files, sources.tools()).stream()).toList();
    Map<String, List<SourceName>> byKind =
        remarks.stream()
            .collect(
                Collectors.groupingBy(
                    remark -> Linter.kindOf(remark.name()), TreeMap::new, Collectors.toList()));
    List<SourceName> places =
        byKind.values().stream()
            .sorted(Comparator.comparing(same -> -same.size()))
            .map(
                same ->
                    same.get(0).saying(same.get(0).name() + " (" + same.size() + " of this kind)"))
            .toList();
    return RuleResult.of("The linter finds fault with the style", places);
  }

  private static String namesOf(List<SourceName> places) {
    return places.stream().map(SourceName::name).collect(Collectors.joining(", "));
  }

  private List<String> allFiles() {
    return Stream.concat(CompilerFacts.filesOf(sources.built()).stream(), headers.paths().stream())
        .toList();
  }

  private RuleResult ofCode(String title, List<SourceName> places) {
    return new RuleResult(title, places, compiled().failed.isEmpty() || !places.isEmpty());
  }

  private CompilerFacts compiled() {
    if (compiled == null) {
      compiled = new CompilerFacts(sources, compiler);
    }
    return compiled;
  }
}
