package monty.bench;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import monty.grader.execution.LocalSandbox;
import monty.grader.execution.Sandbox;
import monty.grader.run.CheckKinds;
import monty.grader.suite.Range;
import monty.grader.suite.Selection;
import monty.grader.suite.Suite;
import monty.grader.suite.SuiteFolder;
import monty.grader.text.BadInput;
import monty.grader.text.MachineFault;
import monty.grader.text.Visible;
import monty.grader.text.Words;
import org.apache.commons.cli.CommandLine;
import org.apache.commons.cli.DefaultParser;
import org.apache.commons.cli.Options;
import org.apache.commons.cli.ParseException;

/** {@code bench/run diagnosis} and {@code bench/run history}. */
final class Main {
  private static final String DIAGNOSIS =
      "bench/run diagnosis [--seed N] [--bugs N] [--timeout SECONDS] [FOLDER...]";
  private static final String HISTORY =
      "bench/run history [--only FIXES.TXT] [--timeout SECONDS] REPOSITORY...";
  private static final Range SEEDS = new Range(0, 1e15, true);
  private static final Range BUGS = new Range(1, 10_000, true);
  private static final int USUAL_BUGS = 40;

  private Main() {}

  public static void main(String[] words) {
    Locale.setDefault(Locale.ROOT);
    Path root = Path.of(System.getProperty("monty.root"));
    boolean ofHistory = words[0].equals("history");
    try {
      if (ofHistory) {
        history(parse(words, "only", "timeout"), root);
      } else {
        diagnosis(parse(words, "seed", "bugs", "timeout"), root);
      }
    } catch (ParseException e) {
      fail(e.getMessage() + "; use " + (ofHistory ? HISTORY : DIAGNOSIS), 2);
    } catch (BadInput e) {
      fail(String.valueOf(e.getMessage()), 2);
    } catch (IOException | RuntimeException e) {
      fail(MachineFault.describe(e), 3);
    }
  }

  private static CommandLine parse(String[] words, String... names) throws ParseException {
    Options options = new Options();
    List.of(names).forEach(name -> options.addOption(null, name, true, ""));
    return new DefaultParser().parse(options, Arrays.copyOfRange(words, 1, words.length));
  }

  private static void history(CommandLine line, Path root) throws IOException, ParseException {
    List<Path> repositories = folders(line);
    if (repositories.isEmpty()) {
      throw new ParseException("name at least one repository");
    }
    boolean all = !line.hasOption("only");
    Set<String> listed = all ? Set.of() : FixFigures.namesIn(Path.of(line.getOptionValue("only")));
    Grader grader = grader(line, root, repositories);
    History history = new History();
    for (Path folder : repositories) {
      history.add(new Repository(folder), name -> all || listed.contains(name));
    }
    listed.stream()
        .filter(name -> !history.edits().contains(name))
        .forEach(name -> print("No small edit in these repositories is named " + name));
    print(
        "History: %s, with %s to grade"
            .formatted(
                Words.count(history.edits().size(), "small edit"),
                Words.count(history.versions(), "version")));
    if (history.versions() > 0) {
      Path out = newFolder(root, "history-");
      List<Fix> fixes = history.fixes(grader, out);
      write(out.resolve("fixes.txt"), FixFigures.listing(fixes));
      FixFigures.table(fixes).forEach(Main::print);
      print("  Each fix: " + out.resolve("fixes.txt"));
    }
  }

  private static void diagnosis(CommandLine line, Path root) throws IOException {
    long seed = (long) number(line, "seed", SEEDS, 1);
    int bugs = (int) number(line, "bugs", BUGS, USUAL_BUGS);
    List<Path> programs =
        line.getArgList().isEmpty() ? List.of(root.resolve("bench/sample")) : folders(line);
    Grader grader = grader(line, root, programs);
    Path out = newFolder(root, "diagnosis-");

    List<Mutant> all = new ArrayList<>();
    for (int i = 0; i < programs.size(); i++) {
      print("Diagnosis of " + programs.get(i) + ", seed " + seed);
      Path folder = out.resolve(Integer.toString(i + 1));
      Experiment.Result result =
          new Experiment(grader, programs.get(i), folder, step -> print("  " + step))
              .run(seed, bugs);
      report(result, folder.resolve("mutants.txt"));
      all.addAll(result.mutants());
    }
    if (programs.size() > 1) {
      print("All " + programs.size() + " programs");
      Figures.table(all).forEach(Main::print);
    }
  }

  private static void report(Experiment.Result result, Path listing) throws IOException {
    write(listing, Listing.of(result));
    Figures.table(result.mutants()).forEach(Main::print);
    print(
        "  The original: %s, %d runs, %.1f s"
            .formatted(
                Words.count(result.inherited().size(), "problem"),
                result.originalCost().runs(),
                result.originalCost().elapsed().toMillis() / 1000.0));
    print(
        "  Left out: %d unbuilt, %d surviving; and of the sets, %d fatal"
            .formatted(result.unbuilt().size(), result.survivors().size(), result.fatal()));
    print("  Each mutant: " + listing);
  }

  private static List<Path> folders(CommandLine line) {
    List<Path> folders = line.getArgList().stream().map(Path::of).toList();
    for (Path folder : folders) {
      if (!Files.isDirectory(folder)) {
        throw new BadInput(folder, "no such folder");
      }
    }
    return folders;
  }

  private static Grader grader(CommandLine line, Path root, List<Path> programs) {
    Suite suite =
        new SuiteFolder(Selection.of(root.resolve("testcases")), CheckKinds.OF_TASKS).read(false);
    double timeout =
        number(line, "timeout", Range.TIMEOUT_SECONDS, suite.settings().limits().timeoutSeconds());
    return new Grader(
        suite, sandbox(root, programs), timeout, Runtime.getRuntime().availableProcessors());
  }

  private static Path newFolder(Path root, String prefix) throws IOException {
    return Files.createTempDirectory(Files.createDirectories(root.resolve("target")), prefix);
  }

  private static void write(Path file, List<String> lines) throws IOException {
    Files.write(file, lines.stream().map(Visible::line).toList());
  }

  /** A mutant may do anything, even if the original can be trusted. */
  private static Sandbox sandbox(Path root, List<Path> programs) {
    List<Path> unseen = new ArrayList<>(programs);
    unseen.add(root);
    Sandbox sandbox = LocalSandbox.confined(unseen);
    List<String> gaps = sandbox.gaps();
    if (!gaps.isEmpty()) {
      throw new MachineFault("on this machine the sandbox does not limit " + gaps.get(0));
    }
    return sandbox;
  }

  private static double number(CommandLine line, String option, Range range, double usual) {
    String text = line.getOptionValue(option);
    return text == null
        ? usual
        : range
            .parse(text)
            .orElseThrow(
                () -> new BadInput("--" + option + " takes " + range + ", not '" + text + "'"));
  }

  private static void print(String line) {
    System.out.println(Visible.line(line));
  }

  private static void fail(String message, int exitCode) {
    System.err.println("bench/run: " + Visible.line(message));
    System.exit(exitCode);
  }
}
