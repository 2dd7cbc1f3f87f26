package monty.grader.build;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.function.Function;
import java.util.regex.Pattern;
import monty.grader.execution.Ending;
import monty.grader.execution.Limits;
import monty.grader.execution.Outcome;
import monty.grader.execution.Request;
import monty.grader.execution.Sandbox;
import monty.grader.execution.Supervisor;
import monty.grader.result.Build;
import monty.grader.suite.BuildRules;
import monty.grader.text.MachineFault;
import monty.grader.text.Refusal;
import monty.grader.text.Visible;
import monty.grader.text.Words;

/** Builds sources inside the sandbox, going down the ladder until a command works. */
public final class Builder {
  private static final int MAX_LOG_LINES = 40;
  private static final int MAX_LOG_LINE_LENGTH = 300;
  private static final Pattern ERROR =
      Pattern.compile("\\berror: |undefined reference|multiple definition");
  private static final byte[] TRIAL =
      "#include <stdio.h>\nint main(void) { return 0; }\n".getBytes(UTF_8);

  private final BuildRules rules;
  private final Sandbox sandbox;

  /**
   * What a build gave.
   *
   * @param program empty if every command failed
   */
  public record Result(Build build, byte[] program) {}

  public Builder(BuildRules rules, Sandbox sandbox) {
    this.rules = rules;
    this.sandbox = sandbox;
  }

  /**
   * Proves that the tools work, so that a broken machine is not taken for a class of failed builds.
   *
   * @return the compiler's version
   * @throws MachineFault if a tool is missing, or cannot make a program that runs
   */
  public String checkTools() {
    rules.ladder().forEach(rung -> tool(rung.tool()));
    String compiler =
        rules.ladder().stream()
            .filter(BuildRules.Rung::callsCompiler)
            .map(BuildRules.Rung::tool)
            .findFirst()
            .orElse("gcc");
    try (Supervisor supervisor = sandbox.start()) {
      Request compile =
          request(List.of(compiler, "trial.c", "-o", "trial"), Map.of("trial.c", TRIAL));
      Outcome outcome = supervisor.run(compile.making(".", "trial"));
      if (outcome.succeeded()) {
        supervisor.install("trial", outcome.product());
        outcome =
            supervisor.run(Request.of(List.of(Request.installed("trial")), Map.of(), Limits.BUILD));
      }
      if (!outcome.succeeded()) {
        throw new MachineFault(
            compiler
                + " cannot build and run a trivial program in the sandbox: "
                + log(outcome).strip());
      }
      return log(supervisor.run(request(List.of(compiler, "-dumpversion"), Map.of())));
    }
  }

  public Result build(Map<String, byte[]> submitted, Function<Request, Outcome> runner)
      throws Refusal {
    boolean byMakefile = !rules.ladder().get(0).callsCompiler();
    String folder =
        ProjectFolder.find(submitted, byMakefile)
            .or(() -> ProjectFolder.find(submitted, false))
            .orElseThrow(() -> new Refusal("it has no .c file"));
    Map<String, byte[]> files = new TreeMap<>(submitted);
    files.remove(Path.of(folder, rules.product()).normalize().toString());

    List<Build.Attempt> attempts = new ArrayList<>();
    for (BuildRules.Rung rung : rules.ladder()) {
      Request request = request(expand(rung, folder, files.keySet()), files);
      Outcome outcome = runner.apply(request.making(folder, rules.product()));
      boolean built = outcome.succeeded() && outcome.product().length > 0;
      attempts.add(attempt(rung, outcome, built));
      if (built) {
        return new Result(new Build(rung.name(), folder, attempts), outcome.product());
      }
      if (outcome.ending() == Ending.CPU_LIMIT || outcome.ending() == Ending.WAIT_LIMIT) {
        break; // Looser flags would only hang again.
      }
    }
    return new Result(new Build(Build.FAILED, folder, attempts), new byte[0]);
  }

  private static List<String> expand(BuildRules.Rung rung, String folder, Set<String> files) {
    List<String> words = new ArrayList<>();
    for (String word : rung.words()) {
      if (word.endsWith("*.c")) {
        String prefix = word.substring(0, word.length() - "*.c".length());
        String searched =
            ProjectFolder.folderOf(Path.of(folder, prefix, "x").normalize().toString());
        files.stream()
            .filter(file -> file.endsWith(".c") && ProjectFolder.folderOf(file).equals(searched))
            .map(file -> prefix + file.substring(file.lastIndexOf('/') + 1))
            // A file's name must not be read as a flag, or as a file of flags.
            .map(name -> name.startsWith("-") || name.startsWith("@") ? "./" + name : name)
            .forEach(words::add);
      } else {
        words.add(word);
      }
    }
    if (rung.callsCompiler()) {
      // These change no code. They give valgrind its line numbers, and spare scratch files.
      words.addAll(List.of("-g1", "-pipe"));
    }
    return words;
  }

  private Request request(List<String> words, Map<String, byte[]> files) {
    List<String> command = new ArrayList<>(tool(words.get(0)));
    command.addAll(words.subList(1, words.size()));
    return Request.of(command, files, Limits.BUILD).with(Request.Allowance.FILE_MODES);
  }

  private List<String> tool(String name) {
    return sandbox
        .command(name)
        .orElseThrow(
            () ->
                new MachineFault(
                    "cannot build: the compiler or build tool " + name + " is not installed"));
  }

  private Build.Attempt attempt(BuildRules.Rung rung, Outcome outcome, boolean built) {
    List<String> lines = log(outcome).lines().toList();
    int errors =
        (int)
            lines.stream()
                .filter(line -> ERROR.matcher(line).find() && !line.startsWith("collect2"))
                .count();
    StringBuilder kept = new StringBuilder();
    lines.stream()
        .limit(MAX_LOG_LINES)
        .forEach(
            line ->
                kept.append(line, 0, Math.min(line.length(), MAX_LOG_LINE_LENGTH)).append('\n'));
    if (lines.size() > MAX_LOG_LINES) {
      kept.append("... and " + Words.count(lines.size() - MAX_LOG_LINES, "more line") + "\n");
    }
    if (outcome.succeeded() && !built) {
      kept.append("The command made no file named " + rules.product() + ".\n");
    } else if (outcome.ending() != Ending.EXITED) {
      kept.append("The command " + outcome.ending().describe(Limits.BUILD) + ".\n");
    }
    return new Build.Attempt(
        rung.name(), rung.command(), built, Visible.lines(kept.toString()), errors);
  }

  /** Takes out the names that differ from run to run, so that a report does not. */
  private static String log(Outcome outcome) {
    return (Visible.decode(outcome.stdout()) + Visible.decode(outcome.stderr()))
        .replaceAll("\\./cc\\w{6}\\.o", "object file")
        .replaceAll("/\\S*/monty-\\w{6}/work/", "")
        .replace('\t', ' ');
  }
}
