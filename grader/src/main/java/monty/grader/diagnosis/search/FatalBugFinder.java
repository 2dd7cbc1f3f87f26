package monty.grader.diagnosis.search;

import static java.nio.charset.StandardCharsets.ISO_8859_1;

import java.util.Optional;
import java.util.regex.Pattern;
import monty.grader.diagnosis.experiment.Experiments;
import monty.grader.diagnosis.model.Bug;
import monty.grader.diagnosis.model.FatalBug;
import monty.grader.diagnosis.model.Trial;
import monty.grader.suite.Case;

/** Finds a program that cannot push a value and show it, so that nothing else can be judged. */
record FatalBugFinder(Experiments experiments) {
  Optional<Bug> find() {
    Trial simplest = run("push %\npall\n", "7");
    // A mode that is never initialised leaves push working only once it has been set.
    if (works("push %\npall\n")
        || works("push %\npint\n")
        || (!simplest.outcome().timedOut() && works("queue\npush %\npall\n"))) {
      return Optional.empty();
    }
    return Optional.of(
        new FatalBug(simplest, !simplest.outcome().timedOut() && works("push % \npall \n")));
  }

  /** Two values are tried, so that no fixed text can pass for one. */
  private boolean works(String script) {
    return shows(script, "7") && shows(script, "5");
  }

  private boolean shows(String script, String value) {
    Trial trial = run(script, value);
    if (trial.deviation() == Trial.Deviation.CRASH) {
      // A crash loses what was printed, which the guard saves.
      trial = experiments.guarded(trial).orElse(trial);
    }
    Pattern number = Pattern.compile("(?<![0-9])(?<!push )" + value + "(?![0-9])");
    return number.matcher(trial.printed()).find();
  }

  private Trial run(String script, String value) {
    return experiments.run(Case.of(script.replace("%", value).getBytes(ISO_8859_1)));
  }
}
