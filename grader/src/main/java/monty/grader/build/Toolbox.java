package monty.grader.build;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import monty.grader.execution.Limits;
import monty.grader.execution.Outcome;
import monty.grader.execution.Request;
import monty.grader.execution.Sandbox;
import monty.grader.execution.SupervisorPool;
import monty.grader.text.MachineFault;
import monty.grader.text.Visible;

/** Runs compilers and their like on a submission's files, in the sandbox. */
public record Toolbox(Sandbox sandbox, SupervisorPool pool) {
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

  /**
   * Runs a request.
   *
   * @throws MachineFault if it failed because the machine ran short of something
   */
  public Outcome run(Request request) {
    Outcome outcome = pool.run(request);
    Shortage.ruleOut(outcome, request.files());
    return outcome;
  }

  public List<String> tool(String name) {
    return sandbox
        .command(name)
        .orElseThrow(
            () ->
                new MachineFault(
                    "cannot build: the compiler or build tool " + name + " is not installed"));
  }

  /**
   * Returns flags that change no code. They give bugs their lines, spare scratch files, and have
   * gcc list every function on the supervisor's channel. Elsewhere than on Linux, gcc may be clang.
   */
  public static List<String> reportingFlags(String compiler) {
    boolean gcc = compiler.contains("gcc") && System.getProperty("os.name").equals("Linux");
    return gcc
        ? List.of("-g", "-pipe", "-aux-info", "/proc/self/fd/" + Outcome.CHANNEL)
        : List.of("-g", "-pipe");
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
