package monty.grader.check.requirements;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static java.nio.charset.StandardCharsets.UTF_8;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.stream.Stream;
import monty.grader.build.BuildTools;
import monty.grader.build.Project;
import monty.grader.check.PreparedSubmission;
import monty.grader.execution.Outcome;

/** Learns what a project's headers hold, by compiling small files that include them. */
final class Headers {
  private static final int MAX_HEADERS = 20;
  private static final String MARK = "monty_probe_mark";
  private static final String PRELUDE = "#include <stdio.h>\n#include <sys/types.h>\n";

  private final Project project;
  private final BuildTools tools;
  private final String compiler;
  private final List<String> paths;

  Headers(PreparedSubmission.Sources sources, String compiler) {
    project = sources.built().project();
    tools = sources.tools();
    this.compiler = compiler;
    Stream<String> beside =
        project.files().keySet().stream()
            .filter(file -> file.endsWith(".h") && Project.folderOf(file).equals(project.folder()));
    paths =
        Stream.concat(beside, project.elsewhere(".h").stream())
            .filter(file -> !file.matches("(?s).*[\"\\\\\\n].*"))
            .limit(MAX_HEADERS)
            .toList();
  }

  List<String> paths() {
    return paths;
  }

  /** Includes each twice. Returns nothing if one cannot be read. */
  Optional<List<String>> unguarded() {
    List<String> unguarded = new ArrayList<>();
    for (String path : paths) {
      Outcome outcome = run((MARK + "\n" + include(path)).repeat(2), "-E", "-P", "-dD");
      String[] parts = new String(outcome.stdout(), ISO_8859_1).split(MARK, -1);
      if (!outcome.succeeded() || parts.length != 3) {
        return Optional.empty();
      }
      // A #define before the guard, as of _GNU_SOURCE, repeats too and does no harm.
      boolean repeatsCode =
          parts[2].lines().anyMatch(line -> !line.isBlank() && !line.startsWith("#"));
      if (repeatsCode || (!parts[2].isBlank() && parts[1].strip().equals(parts[2].strip()))) {
        unguarded.add(path);
      }
    }
    return Optional.of(unguarded);
  }

  /**
   * Returns the members, as {@code stack_s.n}, that no header has; nothing if that cannot be told.
   */
  Optional<List<String>> missing(List<String> members) {
    List<String> missing = new ArrayList<>(members);
    boolean compiles = true;
    List<String> likeliestFirst = new ArrayList<>(paths);
    likeliestFirst.sort(Comparator.comparing(file -> !project.text(file).contains("struct")));
    for (int i = 0; i < likeliestFirst.size() && !missing.isEmpty(); i++) {
      String include = include(likeliestFirst.get(i));
      // A header that compiles by itself gets no help, which might clash with its own declarations.
      Optional<Set<String>> absent =
          absentFrom(include, missing).or(() -> absentFrom(PRELUDE + include, missing));
      absent.ifPresent(missing::retainAll);
      compiles &= absent.isPresent();
    }
    return compiles || missing.isEmpty() ? Optional.of(missing) : Optional.empty();
  }

  private Optional<Set<String>> absentFrom(String includes, List<String> members) {
    StringBuilder probe = new StringBuilder(includes).append("#line 1 \"" + MARK + "\"\n");
    for (int i = 0; i < members.size(); i++) {
      String member = members.get(i).replace(".", " *)0)->");
      probe.append("char " + MARK + i + "[sizeof ((struct " + member + "];\n");
    }
    List<String> errors =
        BuildTools.log(run(probe.toString(), "-fsyntax-only", "-w"))
            .lines()
            .filter(line -> line.matches("\\S.*:[0-9]+: (fatal )?error: .*"))
            .toList();
    Set<String> absent = new HashSet<>();
    for (int i = 0; i < members.size(); i++) {
      String place = MARK + ":" + (i + 1) + ":";
      if (errors.stream().anyMatch(line -> line.startsWith(place))) {
        absent.add(members.get(i));
      }
    }
    boolean onlyOurs = errors.stream().allMatch(line -> line.startsWith(MARK));
    return onlyOurs ? Optional.of(absent) : Optional.empty();
  }

  private String include(String path) {
    return "#include \"" + project.relative(path) + "\"\n";
  }

  private Outcome run(String probe, String... flags) {
    Map<String, byte[]> files = new TreeMap<>(project.files());
    files.keySet().removeIf(path -> !path.endsWith(".h"));
    files.put(Path.of(project.folder(), MARK + ".c").normalize().toString(), probe.getBytes(UTF_8));
    List<String> words =
        Stream.of(List.of(compiler, MARK + ".c"), List.of(flags), project.includeFlags())
            .flatMap(List::stream)
            .toList();
    return tools.run(tools.compilerRequest(words, files).making(project.folder(), ""));
  }
}
