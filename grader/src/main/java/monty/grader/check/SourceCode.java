package monty.grader.check;

import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.TreeMap;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import monty.grader.build.Builder;
import monty.grader.result.Build;
import monty.grader.result.Place;
import monty.grader.text.Visible;
import monty.grader.text.Words;

/**
 * The C that a program was built from. Only files that were handed in are ever shown, whatever path
 * the program's debug information names.
 *
 * @param files the text of each, by its name without a folder
 * @param compilerLog what all the build's attempts printed
 */
public record SourceCode(Map<String, String> files, String compilerLog) {
  public static final SourceCode NONE = new SourceCode(Map.of(), "");

  private static final int CONTEXT_LINES = 2;
  private static final int MAX_WIDTH = 160;
  private static final int MAX_WARNINGS = 2;

  /** Those that point at a mistake, and not at a dialect or a style. */
  private static final Pattern WARNING =
      Pattern.compile(
          "(?:.*/)?([^/:]+:[0-9]+):[0-9]+: (?:error|warning): (.*) \\[-W(?:error=)?"
              + "(?:(?:maybe-)?uninitialized|return-type|format|parentheses|empty-body|type-limits"
              + "|unused-(?:value|variable|but-set-variable)|misleading-indentation|use-after-free"
              + "|free-nonheap-object|array-bounds)=?[0-9]?\\]");

  /** Of two files with one name, it takes the one that was compiled; or neither, if both were. */
  public static SourceCode of(Builder.Result built) {
    Map<String, String> files = new TreeMap<>();
    Map<String, byte[]> all = built.project().files();
    Map<String, List<String>> pathsByName =
        all.keySet().stream()
            .filter(path -> path.matches(".*\\.[ch]"))
            .collect(Collectors.groupingBy(SourceCode::nameOf));
    pathsByName.forEach(
        (name, paths) -> {
          List<String> meant =
              paths.size() == 1 ? paths : paths.stream().filter(built.sources()::contains).toList();
          if (meant.size() == 1) {
            files.put(name, Visible.decode(Objects.requireNonNull(all.get(meant.get(0)))));
          }
        });
    List<String> logs = built.build().attempts().stream().map(Build.Attempt::log).toList();
    return new SourceCode(files, String.join("\n", logs));
  }

  /**
   * Returns a place with the lines around it, and with the warnings about its function.
   *
   * @param aspect what is wrong there; one line may have several unrelated bugs
   */
  public Place place(Site site, Place.Kind kind, String aspect, List<String> notes) {
    List<String> lines = files.getOrDefault(site.file(), "").lines().toList();
    int number = kind == Place.Kind.LEAD ? skippingBrace(lines, site.number()) : site.number();
    int first = Math.max(1, number - CONTEXT_LINES);
    int last = number > lines.size() ? 0 : Math.min(lines.size(), number + CONTEXT_LINES);
    return new Place(
        kind,
        site.file(),
        number,
        site.function(),
        first,
        IntStream.rangeClosed(first, last).mapToObj(each -> shown(lines.get(each - 1))).toList(),
        Stream.concat(notes.stream(), warningsIn(site.function())).toList(),
        aspect + " " + site.line());
  }

  /**
   * A function's entry and exit count as the lines of its braces, which show the reader nothing.
   */
  private static int skippingBrace(List<String> lines, int number) {
    boolean brace =
        number > 1 && number <= lines.size() && lines.get(number - 1).strip().matches("[{}]");
    return brace && lines.get(number - 2).matches(".*\\w.*") ? number - 1 : number;
  }

  /** Returns the line of C at a site, or the empty word. */
  public String textAt(Site site) {
    Stream<String> lines = files.getOrDefault(site.file(), "").lines();
    return shown(lines.skip(Math.max(0, site.number() - 1)).findFirst().orElse(""));
  }

  public List<Literal> literals() {
    return files.entrySet().stream()
        .flatMap(file -> Literal.in(file.getKey(), file.getValue()).stream())
        .toList();
  }

  private static String shown(String line) {
    return Visible.line(Words.clipped(line.replace("\t", "    ").stripTrailing(), MAX_WIDTH));
  }

  private Stream<String> warningsIn(String function) {
    return Stream.of(compilerLog.split("In function '"))
        .filter(part -> part.startsWith(function + "':"))
        .flatMap(part -> part.lines().takeWhile(line -> !line.endsWith("At top level:")))
        .map(WARNING::matcher)
        .filter(warning -> warning.matches())
        .map(warning -> "The compiler warns at " + warning.group(1) + ": " + warning.group(2))
        .distinct()
        .limit(MAX_WARNINGS);
  }

  private static String nameOf(String path) {
    return path.substring(path.lastIndexOf('/') + 1);
  }
}
