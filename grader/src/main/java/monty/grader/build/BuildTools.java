package monty.grader.build;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import monty.grader.execution.Limits;
import monty.grader.execution.Outcome;
import monty.grader.execution.Request;
import monty.grader.execution.Sandbox;
import monty.grader.execution.SupervisorPool;
import monty.grader.execution.Workers;
import monty.grader.suite.BuildRules;
import monty.grader.text.MachineFault;
import monty.grader.text.Visible;

/**
 * Runs compilers and their like on a submission's files, in the sandbox.
 *
 * @param cache shared by all submissions of a run
 */
public record BuildTools(Sandbox sandbox, SupervisorPool pool, Workers workers, BuildCache cache) {
  /**
   * Makes a request for a command whose first word is a tool.
   *
   * @throws MachineFault if the tool is not installed
   */
  public Request request(List<String> words, Map<String, byte[]> files) {
    List<String> command = new ArrayList<>(tool(words.get(0)));
    command.addAll(words.subList(1, words.size()));
    return Request.of(command, files, Limits.BUILD).with(Request.Allowance.FILE_MODES);
  }

  /** As {@link #request}, for a command whose first word is a {@link Compiler}. */
  public Request compilerRequest(List<String> words, Map<String, byte[]> files) {
    List<String> command =
        new ArrayList<>(List.of("/bin/sh", "-c", compiler(words.get(0)).script()));
    // The shell takes the first word after its script for its own name.
    command.addAll(words);
    return request(command, files);
  }

  /** Runs a compiler in a project's folder. The outcome holds the object files that it made. */
  Outcome compileToObjects(List<String> words, Project project) {
    Request request = compilerRequest(words, project.files()).making(project.folder(), "");
    return cache.compile(
        words, project, () -> run(request.with(Request.Allowance.RETURN_ELF_FILES)));
  }

  /** If two threads both probe a compiler, they get the same answers. */
  public Compiler compiler(String name) {
    Compiler compiler = cache.compilers.get(name);
    if (compiler == null) {
      compiler = Compiler.probe(name, this);
      cache.compilers.put(name, compiler);
    }
    return compiler;
  }

  /** Returns a gcc for what needs one: the ladder's, or else the machine's, if it has one. */
  public String gccFor(BuildRules rules) {
    return compiler(rules.compiler()).listsFunctions() || sandbox.command("gcc").isEmpty()
        ? rules.compiler()
        : "gcc";
  }

  /**
   * Runs a request.
   *
   * @throws MachineFault if it failed because the machine ran short of something
   */
  public Outcome run(Request request) {
    Outcome outcome = pool.run(request);
    ResourceExhaustion.ruleOut(outcome, request.files());
    return outcome;
  }

  public List<String> tool(String name) {
    String missing = "cannot build: the compiler or build tool " + name + " is not installed";
    return sandbox.command(name).orElseThrow(() -> new MachineFault(missing));
  }

  /** A file's name must not be read as a flag, or as a file of flags. */
  public static String asArgument(String path) {
    return path.startsWith("-") || path.startsWith("@") ? "./" + path : path;
  }

  /** Takes out the names that differ from run to run, so that a report does not. */
  public static String log(Outcome outcome) {
    return (Visible.decode(outcome.stdout()) + Visible.decode(outcome.stderr()))
        .replaceAll("\\./cc\\w{6}\\.o", "object file")
        .replaceAll("/\\S*/monty-\\w{6}/work/?", "")
        .replace('\t', ' ');
  }
}
