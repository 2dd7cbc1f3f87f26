package monty.grader.diagnosis.search;

import static java.nio.charset.StandardCharsets.ISO_8859_1;

import java.util.Optional;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import monty.grader.diagnosis.experiment.Experiments;
import monty.grader.diagnosis.model.Bug;
import monty.grader.diagnosis.model.Trial;
import monty.grader.suite.Case;

/** Finds a program that cannot push a value and show it, so that nothing else can be judged. */
public record SmokeTest(Experiments experiments) {
  public Optional<Bug> failure() {
    Trial simplest = run("push %\npall\n", "7");
    // A mode that is never initialised leaves push working only once it has been set.
    if (shows("push %\npall\n")
        || shows("push %\npint\n")
        || (!simplest.outcome().timedOut() && shows("queue\npush %\npall\n"))) {
      return Optional.empty();
    }
    return Optional.of(new Bug.OfProgram(Bug.OfProgram.Kind.NOTHING_WORKS, simplest));
  }

  /** Two values are tried, so that no fixed text can pass for one. */
  private boolean shows(String script) {
    return Stream.of("7", "5")
        .allMatch(
            value -> {
              Trial plain = run(script, value);
              // A crash loses what was printed, which the guard saves.
              Trial seen =
                  plain.deviation() == Trial.Deviation.CRASH
                      ? experiments.guarded(plain).orElse(plain)
                      : plain;
              return Pattern.compile("(?<![0-9])(?<!push )" + value + "(?![0-9])")
                  .matcher(seen.printed())
                  .find();
            });
  }

  private Trial run(String script, String value) {
    return experiments.run(Case.of(script.replace("%", value).getBytes(ISO_8859_1)));
  }
}
