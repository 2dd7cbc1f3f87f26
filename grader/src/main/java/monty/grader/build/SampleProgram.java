package monty.grader.build;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.regex.Pattern;
import monty.grader.execution.Outcome;
import monty.grader.suite.BuildRules;
import monty.grader.suite.Case;
import monty.grader.text.Resources;

/** A small correct program in the assignment's shape, which tests the machine and not a student. */
public final class SampleProgram {
  public static final Case CASE = Case.of("push 1\npush -2\npall\n".getBytes(UTF_8));

  private static final String FOLDER = "/native/source/sample/";
  private static final String SOURCE = "monty.c";
  private static final String PROGRAM = "monty";

  /** Submissions may have to meet a teacher's further warnings, but the machine need not. */
  private static final Pattern FURTHER_WARNING =
      Pattern.compile("-W(?!(all|extra|error|no-.*|[alp],.*)$).*");

  private SampleProgram() {}

  /** Returns the ladder's compiler commands, with the sample in the place of their C files. */
  public static List<List<String>> commands(BuildRules rules) {
    List<List<String>> commands =
        rules.ladder().stream()
            .filter(BuildRules.Rung::callsCompiler)
            .map(rung -> forSample(rung.words()))
            .distinct()
            .toList();
    return commands.isEmpty() ? List.of(forSample(List.of(rules.compiler()))) : commands;
  }

  private static List<String> forSample(List<String> words) {
    List<String> command = new ArrayList<>(words);
    command.removeIf(word -> word.endsWith(".c") || FURTHER_WARNING.matcher(word).matches());
    int output = command.indexOf("-o");
    if (output >= 0) {
      command.subList(output, Math.min(output + 2, command.size())).clear();
    }
    // Before any library, which the linker would otherwise pass over.
    command.addAll(1, List.of(SOURCE, "-o", PROGRAM));
    return command;
  }

  /** Runs one of the {@link #commands}. The program is the outcome's product. */
  public static Outcome build(List<String> command, BuildTools tools) {
    List<String> words = new ArrayList<>(command);
    words.addAll(tools.compiler(command.get(0)).reportingFlags());
    Map<String, byte[]> files =
        Map.of(
            SOURCE, Resources.read(FOLDER + SOURCE), "monty.h", Resources.read(FOLDER + "monty.h"));
    return tools.run(tools.compilerRequest(words, files).making(".", PROGRAM));
  }
}
