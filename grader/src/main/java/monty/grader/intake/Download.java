package monty.grader.intake;

import java.util.Comparator;
import java.util.List;

/** A class's work as one source gives it, in an order that is the same on every machine. */
public record Download(List<Submission> submissions, List<String> warnings) {
  public Download {
    submissions =
        submissions.stream().sorted(Comparator.comparing(each -> each.student().source())).toList();
  }
}
