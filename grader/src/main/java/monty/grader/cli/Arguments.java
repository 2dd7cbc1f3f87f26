package monty.grader.cli;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import monty.grader.report.view.Commands;
import monty.grader.suite.Range;
import monty.grader.suite.SuiteFolder;
import monty.grader.text.BadInput;
import monty.grader.text.Keyword;
import monty.grader.text.RealPath;
import monty.grader.text.Words;
import org.apache.commons.cli.CommandLine;
import org.apache.commons.cli.DefaultParser;
import org.apache.commons.cli.MissingArgumentException;
import org.apache.commons.cli.Option;
import org.apache.commons.cli.Options;
import org.apache.commons.cli.ParseException;
import org.apache.commons.cli.UnrecognizedOptionException;

/** A parsed command line. A wrong value is a {@link BadInput} that names its option. */
final class Arguments {
  private static final Path USUAL_OUT = Path.of("reports");

  private final Command command;
  private final CommandLine line;

  /** The words after {@code --}, which start the program to test. */
  final List<String> program;

  private Arguments(Command command, CommandLine line, List<String> program) {
    this.program = program;
    this.command = command;
    this.line = line;
  }

  static List<Flag> flagsOf(Command command) {
    return Stream.concat(command.flags().stream(), Stream.of(Flag.VERBOSE, Flag.HELP)).toList();
  }

  static Arguments parse(Command command, List<String> words) {
    Options options = new Options();
    for (Flag flag : flagsOf(command)) {
      String letter = flag == Flag.HELP ? "h" : null;
      options.addOption(letter, flag.keyword(), !flag.argument.isEmpty(), flag.description);
    }
    // An abbreviation that works today would break when a later release adds an option.
    DefaultParser parser =
        DefaultParser.builder()
            .setAllowPartialMatching(false)
            .setStripLeadingAndTrailingQuotes(false)
            .get();
    // The commands that take a program after -- are those that take its variables.
    List<String> program = command.flags().contains(Flag.ENV) ? programIn(words) : List.of();
    List<String> own = words.subList(0, words.size() - program.size());
    try {
      return new Arguments(command, parser.parse(options, own.toArray(String[]::new)), program);
    } catch (UnrecognizedOptionException e) {
      String nearest =
          Words.nearest(e.getOption(), flagsOf(command).stream().map(Flag::toString).toList())
              .orElseThrow();
      throw new BadInput("unknown option " + e.getOption() + "; did you mean " + nearest + "?", e);
    } catch (MissingArgumentException e) {
      throw new BadInput("--" + e.getOption().getLongOpt() + " needs a value", e);
    } catch (ParseException e) {
      throw new BadInput(String.valueOf(e.getMessage()), e);
    }
  }

  /** A folder or a script is no program, so before one {@code --} only ends the options. */
  private static List<String> programIn(List<String> words) {
    int dashes = words.indexOf("--");
    if (dashes < 0) {
      return List.of();
    }
    if (dashes == words.size() - 1) {
      throw new BadInput("-- needs a command after it");
    }
    Path first = Path.of(words.get(dashes + 1));
    boolean isSuite =
        dashes == words.size() - 2 && (Files.isDirectory(first) || SuiteFolder.isScript(first));
    return isSuite ? List.of() : words.subList(dashes + 1, words.size());
  }

  /** Returns the words that are not options, of which there must be this many. */
  List<Path> paths(int least, int most) {
    if (line.getArgList().size() < least
        || line.getArgList().size() > most
        || line.getArgList().contains("")) {
      throw new BadInput("usage: grader " + command.name() + " " + command.syntax());
    }
    return line.getArgList().stream().map(Path::of).toList();
  }

  boolean has(Flag flag) {
    return line.hasOption(flag.keyword());
  }

  /** Of a repeated option the last counts, so that a script can override its own defaults. */
  Optional<String> text(Flag flag) {
    return values(flag).stream().reduce((earlier, later) -> later);
  }

  /** Returns a warning for each value that a later one overrides. */
  List<String> overridden() {
    Map<String, String> last = new HashMap<>();
    List<String> warnings = new ArrayList<>();
    for (Flag flag : command.flags().stream().filter(Flag::takesOneValue).toList()) {
      for (String value : values(flag)) {
        String earlier = last.put(flag + (flag == Flag.ENV ? value.split("=", 2)[0] : ""), value);
        if (earlier != null && !earlier.equals(value)) {
          warnings.add(
              flag + " " + earlier + " is not used, as " + flag + " " + value + " follows it");
        }
      }
    }
    return warnings;
  }

  /** A file that is named twice counts once, where it is named last. */
  List<Path> paths(Flag flag) {
    Map<Path, Path> byFile = new LinkedHashMap<>();
    for (String value : values(flag)) {
      Path file = RealPath.of(Path.of(value));
      byFile.remove(file);
      byFile.put(file, Path.of(value));
    }
    return List.copyOf(byFile.values());
  }

  /** Returns every value of an option that may be repeated, in order. */
  List<String> values(Flag flag) {
    List<String> values = has(flag) ? List.of(line.getOptionValues(flag.keyword())) : List.of();
    if (values.contains("")) {
      throw new BadInput(flag + " needs a value");
    }
    return values;
  }

  Optional<Path> path(Flag flag) {
    return text(flag).map(Path::of);
  }

  double number(Flag flag, Range range, double fallback) {
    return text(flag)
        .map(value -> range.parse(value).orElseThrow(() -> wrong(flag, range.toString(), value)))
        .orElse(fallback);
  }

  <K extends Keyword> K keyword(Flag flag, K[] choices, K fallback) {
    String value = text(flag).orElse(fallback.keyword());
    String wanted = "one of " + String.join(", ", Keyword.keywords(choices));
    return Keyword.find(choices, value).orElseThrow(() -> wrong(flag, wanted, value));
  }

  /** Returns which of these options was given, if one was. */
  Optional<Flag> oneOf(Flag... flags) {
    List<Flag> given = Stream.of(flags).filter(this::has).toList();
    if (given.size() > 1) {
      throw new BadInput(given.get(0) + " and " + given.get(1) + " cannot be used together");
    }
    if (!given.isEmpty() && !program.isEmpty()) {
      throw new BadInput(given.get(0) + " and a command after -- cannot be used together");
    }
    return given.stream().findFirst();
  }

  /** Returns those of these options that were given, and the command, each word after a space. */
  String asTyped(List<Flag> flags) {
    List<String> words = new ArrayList<>();
    for (Option option : line.getOptions()) {
      if (flags.stream().anyMatch(flag -> flag.keyword().equals(option.getLongOpt()))) {
        words.add("--" + option.getLongOpt());
        words.addAll(option.getValuesList());
      }
    }
    words.addAll(program.isEmpty() ? List.of() : List.of("--"));
    words.addAll(program);
    return words.stream().map(word -> " " + Commands.quote(word)).collect(Collectors.joining());
  }

  Path out() {
    return path(Flag.OUT).orElse(USUAL_OUT);
  }

  /** Finds the output folder among words that may not parse. */
  static Path outAmong(List<String> words) {
    Path out = USUAL_OUT;
    for (int i = 0; i < words.size() && !words.get(i).equals("--"); i++) {
      if (words.get(i).startsWith(Flag.OUT + "=")) {
        out = Path.of(words.get(i).split("=", 2)[1]);
      } else if (i > 0 && words.get(i - 1).equals(Flag.OUT.toString())) {
        out = Path.of(words.get(i));
      }
    }
    return out;
  }

  /** Returns a warning for each of these that was given. */
  List<String> unused(String why, Flag... flags) {
    return Stream.of(flags).filter(this::has).map(flag -> flag + " is not used " + why).toList();
  }

  static BadInput wrong(Flag flag, String wanted, String value) {
    return new BadInput(flag + " must be " + wanted + ", not '" + value + "'");
  }
}
