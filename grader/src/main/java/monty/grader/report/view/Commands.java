package monty.grader.report.view;

import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import monty.grader.result.Failure;
import monty.grader.result.Finding;
import monty.grader.result.Header;
import monty.grader.result.Script;
import monty.grader.text.Shell;
import monty.grader.text.Visible;

/** Shell commands that reproduce a failure, with every word from a user quoted. */
public final class Commands {
  private static final Pattern SHORT_AND_PLAIN = Pattern.compile("[ -~\n]{0,200}");

  private Commands() {}

  /**
   * Returns commands that show a problem in the student's own folder, with nothing of the grading
   * machine. They write a short script themselves, for whoever has only the page.
   */
  public static List<String> reproduce(Header header, String id, Failure failure) {
    Script script = Objects.requireNonNull(failure.script());
    if (failure.call() == Failure.Call.WRONG_COUNT || failure.call() == Failure.Call.NO_SUCH_FILE) {
      return List.of(monty(script));
    }
    boolean usual = failure.call() == Failure.Call.USUAL;
    String file = asArgument(id + (usual ? ".m" : ".txt"));
    String text = script.source().text();
    List<String> commands = new ArrayList<>();
    if (!script.source().cut() && SHORT_AND_PLAIN.matcher(text).matches()) {
      String format = text.replace("\\", "\\\\").replace("\n", "\\n");
      commands.add("printf %b " + quote(format) + " > " + file);
    } else if (!usual) {
      commands.add("cp " + asArgument(id + ".m") + " " + file);
    }
    commands.add("./monty " + file);
    if (usual) {
      commands.add("grader run " + file + subject(header));
    }
    return commands;
  }

  public static String asArgument(String file) {
    return quote(file.startsWith("-") ? "./" + file : file);
  }

  public static String monty(Script script) {
    return Stream.concat(Stream.of("./monty"), script.arguments().stream().map(Commands::quote))
        .collect(Collectors.joining(" "));
  }

  public static String refuzz(Header header, Finding finding) {
    return "grader fuzz" + subject(header) + " --seed " + finding.seed();
  }

  /** Says "here" for the work, as the paths on the grading machine mean nothing to a student. */
  public static String subject(Header header) {
    return switch (header.subject()) {
      case REFERENCE -> "";
      case BINARY -> " --binary ./monty";
      case SOURCE, CLASS -> " --source .";
    };
  }

  public static String quote(String word) {
    return Shell.quote(Visible.line(word));
  }
}
