package monty.grader.check.requirements;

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
    return ofCode(
        "There "
            + (most == 0
                ? "is a global variable"
                : "are more global variables than the " + most + " allowed"),
        globals.size() > most ? globals : List.of());
  }

  RuleResult functionsPerFile(int most) {
    Map<String, List<SourceName>> byFile =
        compiled().isStatic.keySet().stream()
            .collect(Collectors.groupingBy(SourceName::file, TreeMap::new, Collectors.toList()));
    return ofCode(
        "A file has more than " + Words.count(most, "function"),
        byFile.values().stream()
            .filter(all -> all.size() > most)
            .map(
                all ->
                    new SourceName(
                        all.size()
                            + " functions: "
                            + all.stream().map(SourceName::name).collect(Collectors.joining(", ")),
                        all.get(most).file(),
                        all.get(most).line()))
            .toList());
  }

  /** Neither main nor a static function belongs in a header. */
  RuleResult prototypesIn(String header) {
    Set<String> declared =
        compiled().prototypes.stream()
            .filter(place -> place.fileName().equals(header))
            .map(SourceName::name)
            .collect(Collectors.toSet());
    return ofCode(
        "A function has no prototype in " + header,
        compiled().isStatic.entrySet().stream()
            .filter(function -> !function.getValue())
            .map(Map.Entry::getKey)
            .filter(
                place ->
                    !place.name().equals("main")
                        && !declared.contains(place.name())
                        && !place.fileName().equals(header))
            .toList());
  }

  /** A function that the student has written under such a name is their own. */
  RuleResult bannedFunctions(List<String> banned) {
    List<SourceName> uses =
        banned.stream()
            .filter(
                name ->
                    compiled().called.contains(name)
                        && compiled().isStatic.keySet().stream()
                            .noneMatch(place -> place.name().equals(name)))
            .map(name -> SourceName.search(name, project, allFiles()))
            .filter(place -> place.line() > 0)
            .toList();
    return ofCode(
        "A function is used that is not allowed: "
            + uses.stream().map(SourceName::name).collect(Collectors.joining(", ")),
        uses);
  }

  RuleResult includeGuards() {
    return headers
        .unguarded()
        .map(
            paths ->
                RuleResult.of(
                    "A header has no include guard",
                    paths.stream()
                        .map(path -> new SourceName("it can be included twice", path, 1))
                        .toList()))
        .orElse(RuleResult.NOT_CHECKED);
  }

  /** {@code members} are written as {@code stack_s.n}. */
  RuleResult structures(List<String> members) {
    return headers
        .missing(members)
        .map(
            missing ->
                RuleResult.of(
                    "The given structures are missing from the headers, or changed",
                    missing.stream()
                        .map(
                            member -> {
                              String[] parts = member.split("\\.", 2);
                              SourceName structure =
                                  SourceName.search(parts[0], project, headers.paths());
                              return new SourceName(
                                  structure.line() == 0
                                      ? "there is no struct " + parts[0]
                                      : "struct " + parts[0] + " has no member " + parts[1],
                                  structure.file(),
                                  structure.line());
                            })
                        .distinct()
                        .toList()))
        .orElse(RuleResult.NOT_CHECKED);
  }

  RuleResult finalNewline() {
    return RuleResult.of(
        "A source file does not end with a newline",
        allFiles().stream()
            .filter(file -> !project.text(file).isEmpty() && !project.text(file).endsWith("\n"))
            .map(
                file ->
                    new SourceName(
                        "no newline follows this line",
                        file,
                        (int) project.text(file).lines().count()))
            .toList());
  }

  /** Each may lie in the project's folder or in one above it. */
  RuleResult files(List<String> names) {
    List<String> absent =
        names.stream()
            .filter(
                name ->
                    project.files().keySet().stream()
                        .noneMatch(
                            file ->
                                project
                                    .relative(file)
                                    .replaceFirst("^(\\.\\./)+", "")
                                    .equals(name)))
            .toList();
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
    return RuleResult.of(
        "The linter finds fault with the style",
        byKind.values().stream()
            .sorted(Comparator.comparing(same -> -same.size()))
            .map(
                same ->
                    new SourceName(
                        same.get(0).name() + " (" + same.size() + " of this kind)",
                        same.get(0).file(),
                        same.get(0).line()))
            .toList());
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
