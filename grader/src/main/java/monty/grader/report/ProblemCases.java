package monty.grader.report;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.util.Base64;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.TreeMap;
import java.util.stream.Collectors;
import monty.grader.output.Staging;
import monty.grader.report.view.SubmissionView;
import monty.grader.result.Excerpt;
import monty.grader.result.Failure;
import monty.grader.result.Header;
import monty.grader.result.Problem;
import monty.grader.result.Script;
import monty.grader.result.SubmissionResult;

/** Saves the script of each problem as a case, for a student to run again and to debug. */
public final class ProblemCases implements FormatWriter {
  public static final String FOLDER = "problems/";

  private static final String SETTINGS =
      "byte-exact: ['*']\ntasks: [{kind: memory, title: No memory leaks, bugs-to-zero: 4}]\n";

  private final Staging staging;
  private final Header header;
  private final Map<String, byte[]> files = new TreeMap<>();

  public ProblemCases(Staging staging, Header header) {
    this.staging = staging;
    this.header = header;
  }

  /** Returns the script's path in the output folder, if the problem has one that shows it. */
  public static Optional<String> scriptOf(Problem problem, SubmissionView view, Header header) {
    boolean alone =
        header.tasks().stream()
            .anyMatch(
                task -> task.id().equals(problem.task()) && task.kind().matches("cases|memory"));
    Script script = view.failureOf(problem).map(Failure::script).orElse(null);
    boolean whole = script != null && (problem.script() != null || !script.source().cut());
    boolean named = problem.id() != null && problem.id().matches("[\\w-]+");
    return alone && whole && named ? Optional.of(FOLDER + problem.id() + ".m") : Optional.empty();
  }

  /** Returns the scripts alone, by their paths, for a student's folder in the report of a class. */
  public static Map<String, byte[]> scriptsOf(SubmissionView view, Header header) {
    Map<String, byte[]> scripts = new TreeMap<>();
    for (Problem problem : view.problemsInWrittenWork()) {
      scriptOf(problem, view, header)
          .ifPresent(
              name -> scripts.put(name, bytesOf(problem, view.failureOf(problem).orElseThrow())));
    }
    return scripts;
  }

  /** Returns the script for a link that holds it, in a page that travels alone. */
  public static String base64Of(Problem problem, SubmissionView view) {
    return Base64.getEncoder()
        .encodeToString(bytesOf(problem, view.failureOf(problem).orElseThrow()));
  }

  private static byte[] bytesOf(Problem problem, Failure failure) {
    Excerpt source = Objects.requireNonNull(failure.script()).source();
    return source.cut() ? Objects.requireNonNull(problem.script()).getBytes(UTF_8) : source.bytes();
  }

  @Override
  public void add(SubmissionResult submission) {
    SubmissionView view = new SubmissionView(submission);
    for (Problem problem : view.problemsInWrittenWork()) {
      scriptOf(problem, view, header)
          .ifPresent(name -> add(name, problem, view.failureOf(problem).orElseThrow()));
    }
  }

  private void add(String name, Problem problem, Failure failure) {
    String stem = name.substring(0, name.lastIndexOf('.'));
    files.put(FOLDER + "suite.yml", SETTINGS.getBytes(UTF_8));
    byte[] script = bytesOf(problem, failure);
    files.put(name, script);
    List<String> arguments = Objects.requireNonNull(failure.script()).arguments();
    if (failure.call() == Failure.Call.OTHER_EXTENSION) {
      files.put(stem + ".txt", script);
      arguments = List.of(problem.id() + ".txt");
    }
    if (failure.call() != Failure.Call.USUAL) {
      String lines = arguments.stream().map(word -> word + "\n").collect(Collectors.joining());
      files.put(stem + ".args", lines.getBytes(UTF_8));
    }
    // Without expected files, the reference decides.
    if (!failure.stdout().expected().cut() && !failure.stderr().expected().cut()) {
      files.put(stem + ".stdout", failure.stdout().expected().bytes());
      files.put(stem + ".stderr", failure.stderr().expected().bytes());
      files.put(stem + ".exit", (failure.exit().expected() + "\n").getBytes(UTF_8));
    }
  }

  /** Someone who runs one saved case again still needs the others, and that one once it passes. */
  @Override
  public void finish() throws IOException {
    if (header.filter() != null) {
      if (header.ranOneScript()) {
        files.clear();
      }
      staging.carryOver(
          name -> name.startsWith(FOLDER) && !files.containsKey(name.replaceAll("\\.\\w+$", ".m")));
    }
    for (Map.Entry<String, byte[]> file : files.entrySet()) {
      staging.write(file.getKey(), file.getValue());
    }
  }
}
