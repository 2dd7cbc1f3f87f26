package monty.grader.build;

import static java.nio.charset.StandardCharsets.ISO_8859_1;

import java.util.Comparator;
import java.util.Locale;
import java.util.Map;
import monty.grader.execution.Ending;
import monty.grader.execution.Outcome;
import monty.grader.execution.Request;

/**
 * A build by a project's makefile or a teacher's script, and the program that it made.
 *
 * @param program empty if it made none
 */
record MakeRun(Outcome outcome, byte[] program) {
  /**
   * Make keeps going (k), since a step such as a style check may need a tool that is not here. It
   * first makes every target anew (B), so that no file handed in under a target's name can pass for
   * it. Some recipes cannot be run twice, as mkdir cannot, so it then tries without that.
   */
  static MakeRun of(Request request, BuildTools tools) {
    MakeRun forced = withFlags("Bk", request, tools);
    if (forced.outcome.succeeded() || forced.outcome.ending() != Ending.EXITED) {
      return forced;
    }
    MakeRun plain = withFlags("k", request, tools);
    return plain.program.length > 0 || forced.program.length == 0 ? plain : forced;
  }

  /** For any other command, only the product counts. */
  static MakeRun once(Request request, BuildTools tools) {
    Outcome outcome = tools.run(request);
    return new MakeRun(outcome, outcome.succeeded() ? outcome.product() : new byte[0]);
  }

  private static MakeRun withFlags(String flags, Request request, BuildTools tools) {
    Outcome outcome =
        tools.run(request.with("MAKEFLAGS", flags).with(Request.Allowance.RETURN_ELF_FILES));
    // A command that was stopped may have left half a file.
    return new MakeRun(
        outcome, outcome.ending() == Ending.EXITED ? programIn(outcome) : new byte[0]);
  }

  /**
   * Intake drops all that is compiled, so any program in the folder has just been made. After a
   * failure it may be only a helper or a test, and so must look like the interpreter.
   */
  private static byte[] programIn(Outcome outcome) {
    if (outcome.succeeded()
        ? outcome.product().length > 0
        : new Elf(outcome.product()).isProgram()) {
      return outcome.product();
    }
    return outcome.elfFiles().entrySet().stream()
        .filter(file -> new Elf(file.getValue()).isProgram())
        .filter(file -> outcome.succeeded() || (!isTest(file) && holds(file, "pall")))
        .min(
            Comparator.comparing(MakeRun::isTest)
                .thenComparing(file -> !holds(file, "USAGE"))
                .thenComparing(file -> !holds(file, "pall"))
                .thenComparing(file -> file.getKey().length()))
        .map(Map.Entry::getValue)
        .orElse(new byte[0]);
  }

  private static boolean isTest(Map.Entry<String, byte[]> file) {
    return file.getKey().replaceFirst(".*/", "").toLowerCase(Locale.ROOT).contains("test");
  }

  private static boolean holds(Map.Entry<String, byte[]> file, String text) {
    return new String(file.getValue(), ISO_8859_1).contains(text);
  }
}
