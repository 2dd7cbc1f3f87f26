package monty.bench;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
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

/** {@code environment/run diagnosis}. */
final class Main {
  private static final String USAGE =
      "bench/run diagnosis [--seed N] [--bugs N] [--timeout SECONDS] [FOLDER...]";
  private static final Range SEEDS = new Range(0, 1e15, true);
  private static final Range BUGS = new Range(1, 10_000, true);
  private static final int USUAL_BUGS = 40;

  private Main() {}

  public static void main(String[] words) {
    Locale.setDefault(Locale.ROOT);
    try {
      Options options = new Options();
      List.of("seed", "bugs", "timeout").forEach(name -> options.addOption(null, name, true, ""));
      run(new DefaultParser().parse(options, words), Path.of(System.getProperty("monty.root")));
    } catch (ParseException e) {
      fail(e.getMessage() + "; use " + USAGE, 2);
    } catch (BadInput e) {
      fail(String.valueOf(e.getMessage()), 2);
    } catch (IOException | RuntimeException e) {
      fail(MachineFault.describe(e), 3);
    }
  }

  private static void run(CommandLine line, Path root) throws IOException {
    long seed = (long) number(line, "seed", SEEDS, 1);
    int bugs = (int) number(line, "bugs", BUGS, USUAL_BUGS);
    List<Path> programs =
        line.getArgList().isEmpty()
            ? List.of(root.resolve("bench/sample"))
            : line.getArgList().stream().map(Path::of).toList();
    for (Path program : programs) {
      if (!Files.isDirectory(program)) {
        throw new BadInput(program, "no such folder");
      }
    }
    Suite suite =
        new SuiteFolder(Selection.of(root.resolve("testcases")), CheckKinds.OF_TASKS).read(false);
    double timeout =
        number(line, "timeout", Range.TIMEOUT_SECONDS, suite.settings().limits().timeoutSeconds());
    Grader grader =
        new Grader(
            suite, sandbox(root, programs), timeout, Runtime.getRuntime().availableProcessors());
    Path out =
        Files.createTempDirectory(Files.createDirectories(root.resolve("target")), "diagnosis-");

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
    Files.write(listing, Listing.of(result).stream().map(Visible::line).toList());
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
