package monty.grader.build;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeSet;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import monty.grader.execution.Outcome;

/** Chooses a project's C files across its folders as a linker would: by what its main needs. */
public final class SourceSelector {
  private static final int MAX_FILES = 200;

  private final Project project;
  private final Map<String, Optional<List<Elf.Symbol>>> symbols = new LinkedHashMap<>();
  private final Set<String> chosen = new TreeSet<>();
  private final Set<String> defined = new HashSet<>();
  private final Set<String> needed = new HashSet<>();

  private SourceSelector(Project project) {
    this.project = project;
  }

  static List<String> sourcesOf(Project project, String compiler, BuildTools tools) {
    SourceSelector selector = new SourceSelector(project);
    List<String> files = new ArrayList<>(project.sources());
    files.sort(Comparator.comparing(file -> Project.isBackupOrTest(project.relative(file))));
    files.addAll(project.elsewhere(".c"));
    for (String file : files.subList(0, Math.min(files.size(), MAX_FILES))) {
      Outcome outcome = compile(project, file, List.of(compiler, "-fcommon"), tools);
      Optional<byte[]> object = outcome.elfFiles().values().stream().findFirst();
      selector.symbols.put(file, object.map(bytes -> new Elf(bytes).symbols()));
    }
    project.main().ifPresent(selector::take);
    for (Optional<String> next = selector.next(); next.isPresent(); next = selector.next()) {
      selector.take(next.get());
    }
    return List.copyOf(selector.chosen);
  }

  /** Compiles one file as leniently as can be, and brings back the object. */
  public static Outcome compile(
      Project project, String file, List<String> compiler, BuildTools tools) {
    List<String> words = new ArrayList<>(compiler);
    words.addAll(
        List.of(
            "-w", "-pipe", "-c", BuildTools.asArgument(project.relative(file)), "-o", "object.o"));
    words.addAll(project.includeFlags());
    return tools.compileToObjects(words, project);
  }

  /** After what is needed come the other files beside main, unless they repeat something. */
  private Optional<String> next() {
    List<String> left =
        symbols.keySet().stream().filter(file -> !chosen.contains(file) && !repeats(file)).toList();
    Stream<String> beside =
        left.stream().filter(file -> Project.folderOf(file).equals(project.folder()));
    return left.stream().filter(this::isNeeded).findFirst().or(beside::findFirst);
  }

  private boolean repeats(String file) {
    if (symbolsOf(file).isEmpty()) {
      return project.hasMain(file);
    }
    return symbolsOf(file).get().stream()
        .anyMatch(each -> each.defined() && each.function() && defined.contains(each.name()));
  }

  /** A file that does not compile is taken on its text, so that its errors are the ones shown. */
  private boolean isNeeded(String file) {
    if (symbolsOf(file).isEmpty()) {
      return needed.stream()
          .map(name -> Pattern.compile("(?m)^\\w[\\w *]*\\b" + Pattern.quote(name) + " *\\("))
          .anyMatch(definition -> definition.matcher(project.text(file)).find());
    }
    return symbolsOf(file).get().stream()
        .anyMatch(symbol -> symbol.defined() && needed.contains(symbol.name()));
  }

  private void take(String file) {
    chosen.add(file);
    symbolsOf(file)
        .orElse(List.of())
        .forEach(symbol -> (symbol.defined() ? defined : needed).add(symbol.name()));
    needed.removeAll(defined);
  }

  private Optional<List<Elf.Symbol>> symbolsOf(String file) {
    return symbols.getOrDefault(file, Optional.empty());
  }
}
