package monty.grader.check.memory;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import monty.grader.build.BuildTools;
import monty.grader.build.Builder;
import monty.grader.build.Compiler;
import monty.grader.check.ExternalProgram;
import monty.grader.check.PreparedSubmission.Sources;
import monty.grader.check.Site;
import monty.grader.check.SourceCode;
import monty.grader.execution.Limits;
import monty.grader.execution.Outcome;
import monty.grader.execution.Request;
import monty.grader.result.Place;
import monty.grader.suite.Case;
import monty.grader.text.Visible;
import org.jspecify.annotations.Nullable;

/**
 * Builds a program again with the address sanitizer, which sees what the guard cannot: misuses of
 * local and global variables. It costs as much as hundreds of runs, and gives only a place.
 */
public final class Sanitizer {
  private static final String PROGRAM = "sanitized";
  private static final String FLAGS =
      Compiler.DEBUG + " -fcommon -Wuninitialized -fsanitize=address -o " + PROGRAM;
  private static final String DEAD_LOCAL =
      "A pointer to a local variable of this function is used after it has returned.";

  /** The program may print anything there, and the patterns must stay quick. */
  private static final int MAX_REPORT_BYTES = 16384;

  private static final String LINE = "(?<line>[^/\\s:]{1,200}\\.[ch]:[0-9]{1,9})\\b";
  private static final String FRAME = "in (?<function>\\w{1,200}) (?:\\S{0,400}/)?" + LINE;
  private static final Pattern DEAD_FRAME =
      Pattern.compile("(?s)stack-use-after-return.*?in frame\\s+#0 \\w+ " + FRAME);

  /** The frames of the sanitizer itself are in .cpp and .inc files. */
  private static final Pattern OVERRUN =
      Pattern.compile("(?s)(?:stack|global)-buffer-(?:over|under)flow.*?" + FRAME);

  /** gcc warns of this one, and returns NULL instead, so that the sanitizer never sees it. */
  private static final Pattern RETURNED_LOCAL = warning("return-local-addr");

  private static final Pattern UNSET = warning("uninitialized");

  private Sanitizer() {}

  /** Returns nothing if all is well, or if this machine cannot make such a build. */
  public static Optional<Place> examine(@Nullable Sources sources, Case example, Limits limits) {
    if (sources == null
        || !sources.built().byCompiler()
        || sources.tools().sandbox().command("gcc").isEmpty()) {
      return Optional.empty();
    }
    Builder.Result built = sources.built();
    BuildTools tools = sources.tools();
    SourceCode source = SourceCode.of(built);
    List<String> words = new ArrayList<>(List.of(("gcc " + FLAGS).split(" ", -1)));
    built
        .sources()
        .forEach(file -> words.add(BuildTools.asArgument(built.project().relative(file))));
    words.addAll(built.project().includeFlags());
    Request compile = tools.compilerRequest(words, built.project().files());
    Outcome made = tools.run(compile.making(built.project().folder(), PROGRAM));
    String report = made.succeeded() ? run(made.product(), tools, example, limits) : "";
    List<String> logs = List.of(BuildTools.log(made).split("In function '", -1));
    // The compiler only suspects an unset variable, so that counts only if the run crashes.
    List<String> ifCrashed = report.contains("SEGV") ? logs : List.of();
    return find(source, DEAD_FRAME, List.of(report), DEAD_LOCAL)
        .or(() -> find(source, OVERRUN, List.of(report), "It goes past the end of an array there."))
        .or(() -> find(source, RETURNED_LOCAL, logs, DEAD_LOCAL))
        .or(() -> find(source, UNSET, ifCrashed, "A variable may be used there before it is set."));
  }

  /** Matches what gcc says of one function, if that has this warning. */
  private static Pattern warning(String name) {
    return Pattern.compile("(?s)^(?<function>\\w+)':.*?[/\n]" + LINE + "[^\n]*" + name + "]");
  }

  private static String run(byte[] program, BuildTools tools, Case example, Limits limits) {
    tools.pool().install(PROGRAM, program);
    List<String> command = List.of(Request.installed(PROGRAM));
    Request request =
        new ExternalProgram(
                tools.pool(), command, tools.workers(), InstrumentedProgram::forSanitizer)
            .request(example, limits.withOutputBytes(MAX_REPORT_BYTES))
            .adding("ASAN_OPTIONS", "detect_stack_use_after_return=1");
    return Visible.decode(tools.pool().run(request).stderr());
  }

  private static Optional<Place> find(
      SourceCode source, Pattern pattern, List<String> texts, String note) {
    for (String text : texts) {
      Matcher found = pattern.matcher(text);
      if (found.find()) {
        Site site = new Site(found.group("function"), Visible.line(found.group("line")));
        return Optional.of(source.place(site, Place.Kind.LEAD, PROGRAM, List.of(note)));
      }
    }
    return Optional.empty();
  }
}
