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

/** Builds one submission inside the sandbox, going down the ladder until a command works. */
public final class Builder {
  private static final Pattern SCATTERED =
      Pattern.compile("No such file|undefined reference|multiple definition");
  private static final Pattern NOT_IN_C89 = Pattern.compile("\\b(getline|dprintf|strdup)\\s*\\(");
  private static final Pattern COMPILING =
      Pattern.compile("(?m)^(?:In file included from )?([^:\\n]+\\.c):[0-9]+");

  private final BuildRules rules;
  private final Toolbox tools;
  private final Project project;
  private final List<Build.Attempt> attempts = new ArrayList<>();
  private List<String> sources;
  private boolean gathered;
  private boolean compilerHangs;

  /** The file likeliest to fail. Trying it alone spares a whole compile at a rung that it fails. */
  private Optional<String> suspect;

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
      return new Result(
          new Build(Build.FAILED, build.folder(), build.attempts()),
          new byte[0],
          project,
          sources,
          false,
          new byte[0]);
    }
  }

  private Builder(BuildRules rules, Toolbox tools, Project project) {
    this.rules = rules;
    this.tools = tools;
    this.project = project;
    sources = project.sources();
    suspect =
        sources.stream().filter(file -> NOT_IN_C89.matcher(project.text(file)).find()).findFirst();
  }

  public static Result build(Map<String, byte[]> submitted, BuildRules rules, Toolbox tools)
      throws Refusal {
    Map<String, byte[]> files = new TreeMap<>(submitted);
    // Neither a file nor an empty folder may stand in the product's way.
    String product = "/" + Path.of(rules.product()).normalize();
    files.keySet().removeIf(file -> ("/" + file).replaceFirst("/\\.keep$", "").endsWith(product));
    return new Builder(
            rules, tools, Project.in(files).orElseThrow(() -> new Refusal("it has no .c file")))
        .climbDown();
  }

  private Result climbDown() {
    for (BuildRules.Rung rung : rungs()) {
      Optional<Result> built = rung.callsCompiler() ? byCompiler(rung) : byCommand(rung);
      if (built.isPresent()) {
        return built.get();
      }
      if (compilerHangs) {
        break; // Looser flags would only hang again.
      }
    }
    return result(Build.FAILED, project.folder(), new byte[0], false, new byte[0]);
  }

  private Optional<Result> byCompiler(BuildRules.Rung rung) {
    Outcome outcome = compile(rung);
    compilerHangs = outcome.timedOut();
    byte[] program = outcome.succeeded() ? outcome.product() : new byte[0];
    return record(rung, outcome, program)
        ? Optional.of(result(rung.name(), project.folder(), program, true, outcome.channel()))
        : Optional.empty();
  }

  private Optional<Result> byCommand(BuildRules.Rung rung) {
    String folder = project.makefileFolder().orElse(project.folder());
    Request request =
        CompilerShims.onPathOf(
            tools
                .request(expanded(rung, sources, folder), project.files())
                .making(folder, rules.product()),
            rules,
            tools);
    MakeRun run = rung.callsMake() ? MakeRun.of(request, tools) : MakeRun.once(request, tools);
    return record(rung, run.outcome(), run.program())
        ? Optional.of(result(rung.name(), folder, run.program(), false, new byte[0]))
        : Optional.empty();
  }

  /** Adds an attempt, and says whether it made a program. */
  private boolean record(BuildRules.Rung rung, Outcome outcome, byte[] program) {
    String files = gathered ? String.join(" ", arguments(sources)) : "*.c";
    String shown = rung.command().replace(BuildRules.ALL_SOURCES, files);
    attempts.add(
        BuildLog.attempt(rung.name(), shown, outcome, program.length > 0, rules.product()));
    return program.length > 0;
  }

  private Result result(
      String level, String folder, byte[] program, boolean byCompiler, byte[] declarations) {
    return new Result(
        new Build(level, folder, attempts), program, project, sources, byCompiler, declarations);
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
        && !gathered
        && rung.words().contains(BuildRules.ALL_SOURCES)
        && SCATTERED.matcher(Toolbox.log(outcome)).find()) {
      sources = Gathering.sourcesOf(project, rung.tool(), tools);
      gathered = true;
      suspect = suspect.filter(sources::contains);
      outcome = compileOrRuleOut(rung);
    }
    return outcome;
  }

  private Outcome compileOrRuleOut(BuildRules.Rung rung) {
    // The last rung is always tried whole, so that work which does not build is shown every error.
    boolean last = rung.equals(rules.ladder().get(rules.ladder().size() - 1));
    if (suspect.isPresent()
        && sources.size() > 1
        && !last
        && (rung.words().contains("*.c") || rung.words().contains(BuildRules.ALL_SOURCES))) {
      Outcome alone = runCompiler(rung, List.of(suspect.get()), List.of("-fsyntax-only"));
      if (!alone.succeeded()) {
        return alone;
      }
    }
    Outcome whole = runCompiler(rung, sources, tools.compiler(rung.tool()).reportingFlags());
    Set<String> named =
        COMPILING
            .matcher(Toolbox.log(whole))
            .results()
            .map(found -> found.group(1))
            .collect(Collectors.toSet());
    suspect = sources.stream().filter(file -> named.contains(project.relative(file))).findFirst();
    return whole;
  }

  private Outcome runCompiler(BuildRules.Rung rung, List<String> files, List<String> flags) {
    List<String> words = expanded(rung, files, project.folder());
    words.addAll(flags);
    return tools.run(
        tools.compilerRequest(words, project.files()).making(project.folder(), rules.product()));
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
        new Project(project.files(), searched)
            .sources()
            .forEach(
                file ->
                    words.add(
                        Toolbox.asArgument(prefix + file.substring(file.lastIndexOf('/') + 1))));
      } else {
        words.add(word);
      }
    }
    return words;
  }

  private List<String> arguments(List<String> files) {
    return Stream.concat(
            files.stream().map(file -> Toolbox.asArgument(project.relative(file))),
            gathered ? project.includeFlags().stream() : Stream.empty())
        .toList();
  }
}
