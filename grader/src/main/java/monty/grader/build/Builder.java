package monty.grader.build;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import monty.grader.execution.Outcome;
import monty.grader.execution.Request;
import monty.grader.result.Build;
import monty.grader.suite.BuildRules;
import monty.grader.text.Refusal;
import monty.grader.text.Shell;

/** Builds one submission inside the sandbox, going down the ladder until a command works. */
public final class Builder {
  private static final Pattern FILES_MISSING_OR_CLASHING =
      Pattern.compile("No such file|undefined reference|multiple definition");
  private static final Pattern NOT_IN_C89 = Pattern.compile("\\b(getline|dprintf|strdup)\\s*\\(");
  private static final Pattern COMPILING =
      Pattern.compile("(?m)^(?:In file included from )?([^:\\n]+\\.c):[0-9]+");

  private final BuildRules rules;
  private final BuildTools tools;
  private final Project project;
  private final List<Build.Attempt> attempts = new ArrayList<>();
  private List<String> sources;
  private boolean selected;
  private boolean compilerHangs;

  /** The file likeliest to fail. Trying it alone spares a whole compile at a rung that it fails. */
  private Optional<String> likeliestToFail;

  /**
   * What a build gave.
   *
   * @param program empty if every command failed
   * @param sources the C files that make up the project
   * @param byCompiler whether a compiler's command made it, from just those files
   * @param declarations what gcc's {@code -aux-info} said of them; empty if it was not asked
   */
  public record Result(
      Build build,
      byte[] program,
      Project project,
      List<String> sources,
      boolean byCompiler,
      byte[] declarations) {
    /** Returns it as a failure, for a program that the system will not run. */
    public Result unusable() {
      return failed(project, sources, build.folder(), build.attempts());
    }

    static Result failed(
        Project project, List<String> sources, String folder, List<Build.Attempt> attempts) {
      Build build = new Build(Build.FAILED, folder, null, attempts);
      return new Result(build, new byte[0], project, sources, false, new byte[0]);
    }
  }

  private Builder(BuildRules rules, BuildTools tools, Project project) {
    this.rules = rules;
    this.tools = tools;
    this.project = project;
    sources = project.sources();
    likeliestToFail =
        sources.stream().filter(file -> NOT_IN_C89.matcher(project.text(file)).find()).findFirst();
  }

  public static Result build(Map<String, byte[]> submitted, BuildRules rules, BuildTools tools)
      throws Refusal {
    Map<String, byte[]> files = new TreeMap<>(submitted);
    // Neither a file nor an empty folder may stand in the product's way.
    String product = "/" + Path.of(rules.product()).normalize();
    files.keySet().removeIf(file -> ("/" + file).replaceFirst("/\\.keep$", "").endsWith(product));
    return new Builder(
            rules, tools, Project.in(files).orElseThrow(() -> new Refusal("it has no .c file")))
        .tryRungs();
  }

  private Result tryRungs() {
    Optional<Result> partial = Optional.empty();
    for (BuildRules.Rung rung : rungs()) {
      // Once files have had to be left out, only a command that chooses its own can do better.
      if (partial.isPresent()
          && (rung.takesAllSources() || !rules.earning().contains(rung.name()))) {
        continue;
      }
      Optional<Result> built = rung.callsCompiler() ? byCompiler(rung) : byCommand(rung);
      if (built.isPresent() && built.get().build().leftOut() == null) {
        return built.get();
      }
      partial = partial.or(() -> built);
      if (compilerHangs) {
        break; // Looser flags would only hang again.
      }
    }
    return partial.orElse(Result.failed(project, sources, project.folder(), attempts));
  }

  private Optional<Result> byCompiler(BuildRules.Rung rung) {
    Outcome outcome = compile(rung);
    compilerHangs = outcome.timedOut();
    List<String> leftOut = leftOutBy(rung);
    if (outcome.succeeded() && !leftOut.isEmpty()) {
      // Leaving files out costs the points, so a run must show that it was needed.
      List<String> all = Stream.concat(sources.stream(), leftOut.stream()).sorted().toList();
      Outcome whole = runCompiler(rung, all, tools.compiler(rung.tool()).reportingFlags());
      if (whole.succeeded()) {
        sources = all;
        outcome = whole;
      } else {
        record(rung, all, whole, new byte[0]);
      }
    }
    byte[] program = outcome.succeeded() ? outcome.product() : new byte[0];
    record(rung, sources, outcome, program);
    return result(rung, project.folder(), program, outcome.channel());
  }

  private Optional<Result> byCommand(BuildRules.Rung rung) {
    String folder = project.makefileFolder().orElse(project.folder());
    Request plain = tools.request(expanded(rung, sources, folder), project.files());
    Request request = CompilerShims.onPathOf(plain.making(folder, rules.product()), rules, tools);
    MakeRun run = rung.callsMake() ? MakeRun.of(request, tools) : MakeRun.once(request, tools);
    record(rung, sources, run.outcome(), run.program());
    return result(rung, folder, run.program(), new byte[0]);
  }

  /** Returns the files of the project's own folder that this rung's *.c no longer stands for. */
  private List<String> leftOutBy(BuildRules.Rung rung) {
    return project.sources().stream()
        .filter(file -> rung.takesAllSources() && !sources.contains(file))
        .toList();
  }

  private void record(BuildRules.Rung rung, List<String> files, Outcome outcome, byte[] program) {
    String named = selected ? Shell.join(arguments(files)) : "*.c";
    String shown = rung.command().replace(BuildRules.ALL_SOURCES, named);
    attempts.add(
        BuildLog.attempt(rung.name(), shown, outcome, program.length > 0, rules.product()));
  }

  private Optional<Result> result(
      BuildRules.Rung rung, String folder, byte[] program, byte[] declarations) {
    if (program.length == 0) {
      return Optional.empty();
    }
    List<String> leftOut = leftOutBy(rung).stream().map(project::relative).toList();
    Build build = new Build(rung.name(), folder, leftOut.isEmpty() ? null : leftOut, attempts);
    return Optional.of(
        new Result(build, program, project, sources, rung.callsCompiler(), declarations));
  }

  /** A project that is spread over folders is what its makefile says it is, so make goes first. */
  private List<BuildRules.Rung> rungs() {
    Optional<String> makefile = project.makefileFolder();
    boolean spread =
        makefile.isPresent()
            && (!makefile.get().equals(project.folder())
                || !project.elsewhere(".c").isEmpty()
                || !project.elsewhere(".h").isEmpty());
    return rules.ladder().stream()
        .filter(
            rung -> !rung.callsMake() || makefile.isPresent() || rung.name().equals(Build.OFFICIAL))
        .sorted(
            Comparator.comparing(
                rung -> !(spread && rung.callsMake() && rules.earning().contains(rung.name()))))
        .toList();
  }

  private Outcome compile(BuildRules.Rung rung) {
    Outcome outcome = compileOrRuleOut(rung);
    if (!outcome.succeeded()
        && !selected
        && rung.words().contains(BuildRules.ALL_SOURCES)
        && FILES_MISSING_OR_CLASHING.matcher(BuildTools.log(outcome)).find()) {
      sources = SourceSelector.sourcesOf(project, rung.tool(), tools);
      selected = true;
      likeliestToFail = likeliestToFail.filter(sources::contains);
      outcome = compileOrRuleOut(rung);
    }
    return outcome;
  }

  private Outcome compileOrRuleOut(BuildRules.Rung rung) {
    // The last rung is always tried whole, so that work which does not build is shown every error.
    boolean last = rung.equals(rules.ladder().get(rules.ladder().size() - 1));
    if (likeliestToFail.isPresent() && sources.size() > 1 && !last && rung.takesAllSources()) {
      Outcome alone = runCompiler(rung, List.of(likeliestToFail.get()), List.of("-fsyntax-only"));
      if (!alone.succeeded()) {
        return alone;
      }
    }
    Outcome whole = runCompiler(rung, sources, tools.compiler(rung.tool()).reportingFlags());
    Set<String> named =
        COMPILING
            .matcher(BuildTools.log(whole))
            .results()
            .map(found -> found.group(1))
            .collect(Collectors.toSet());
    likeliestToFail =
        sources.stream().filter(file -> named.contains(project.relative(file))).findFirst();
    return whole;
  }

  private Outcome runCompiler(BuildRules.Rung rung, List<String> files, List<String> flags) {
    List<String> words = expanded(rung, files, project.folder());
    words.addAll(flags);
    List<String> named = words.stream().filter(word -> word.endsWith(".c")).toList();
    Request whole =
        tools.compilerRequest(words, project.files()).making(project.folder(), rules.product());
    return new ParallelCompile(project, rules.product(), tools)
        .run(words, named)
        .orElseGet(() -> tools.run(whole));
  }

  private List<String> expanded(BuildRules.Rung rung, List<String> own, String folder) {
    List<String> words = new ArrayList<>();
    for (String word : rung.words()) {
      if (word.equals(BuildRules.ALL_SOURCES)
          || (word.equals("*.c") && folder.equals(project.folder()))) {
        words.addAll(arguments(own));
      } else if (word.endsWith("*.c")) {
        String prefix = word.substring(0, word.length() - "*.c".length());
        String searched = Project.folderOf(Path.of(folder, prefix, "x").normalize().toString());
        for (String file : new Project(project.files(), searched).sources()) {
          words.add(BuildTools.asArgument(prefix + file.substring(file.lastIndexOf('/') + 1)));
        }
      } else {
        words.add(word);
      }
    }
    return words;
  }

  private List<String> arguments(List<String> files) {
    return Stream.concat(
            files.stream().map(file -> BuildTools.asArgument(project.relative(file))),
            selected ? project.includeFlags().stream() : Stream.empty())
        .toList();
  }
}
