package monty.grader.report.view;

import java.util.stream.Collectors;
import java.util.stream.Stream;
import monty.grader.result.Finding;
import monty.grader.result.Header;
import monty.grader.result.Script;
import monty.grader.text.Visible;

/** Shell commands that reproduce a failure, with every word from a user quoted. */
public final class Commands {
  private Commands() {}

  public static String monty(Script script) {
    return Stream.concat(Stream.of("./monty"), script.arguments().stream().map(Commands::quote))
        .collect(Collectors.joining(" "));
  }

  /**
   * Says "here" for the student's work, as the paths on the grading machine mean nothing to them.
   */
  public static String rerun(Header header, String caseId) {
    String pattern = caseId.replaceAll("[\\\\*?\\[\\]{}]", "\\\\$0");
    return "grader run "
        + quote(header.suite())
        + subject(header)
        + (header.suite().endsWith(".m") ? "" : " --filter " + quote(pattern));
  }

  public static String refuzz(Header header, Finding finding) {
    return "grader fuzz" + subject(header) + " --seed " + finding.seed();
  }

  public static String subject(Header header) {
    return switch (header.subject()) {
      case REFERENCE -> "";
      case BINARY -> " --binary ./monty";
      case SOURCE, CLASS -> " --source .";
    };
  }

  public static String quote(String word) {
    return word.matches("[\\w./+-]+") ? word : "'" + Visible.line(word).replace("'", "'\\''") + "'";
  }
}
