package monty.grader.diagnosis;

import static java.nio.charset.StandardCharsets.ISO_8859_1;

import java.util.List;
import java.util.Optional;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import monty.grader.check.Inspection;
import monty.grader.check.cases.Evidence;
import monty.grader.execution.Outcome;
import monty.grader.language.Opcode;
import monty.grader.language.ScriptLine;

/**
 * Finds a program that cannot push a value and show it, so that nothing else in it can be judged.
 */
final class Lifeless {
  private Lifeless() {}

  static Optional<Bug> find(Lab lab) {
    // A mode that is never initialised leaves push working only once it has been set.
    if (shows(lab, "pall") || shows(lab, "pint") || shows(lab, "pall", "queue")) {
      return Optional.empty();
    }
    Trial trial = lab.run(probe(7, "pall"));
    String title =
        switch (trial.symptom()) {
          case CRASH ->
              "The program crashes (" + trial.outcome().signalName() + ") on the simplest script";
          case LIMIT -> "The program does not finish the simplest script";
          case REFUSAL ->
              "The program refuses the simplest script with " + Evidence.quoted(trial.complaint());
          default ->
              trial.outcome().stdout().length == 0
                  ? "The program prints nothing, even for push and pall"
                  : "push does not work: pall never shows the value";
        };
    return Optional.of(
        new Bug(
            "nothing-works", "push", new Bug.Account(title, Opcode.PUSH.rule(), null, trial, 0)));
  }

  /** Two values are tried, so that no fixed text can pass for one. */
  private static boolean shows(Lab lab, String printer, String... start) {
    return IntStream.of(7, 5)
        .allMatch(
            value -> {
              Trial trial =
                  lab.run(
                      Stream.concat(ScriptLine.all(start).stream(), probe(value, printer).stream())
                          .toList());
              // A crash loses what was printed, which the guard saves.
              Outcome seen =
                  trial.symptom() == Trial.Symptom.CRASH
                      ? lab.inspect(trial.testCase())
                          .map(Inspection::outcome)
                          .orElse(trial.outcome())
                      : trial.outcome();
              String printed =
                  new String(seen.stdout(), ISO_8859_1)
                      + "\n"
                      + new String(seen.stderr(), ISO_8859_1);
              return Pattern.compile("(?<![0-9])(?<!push )" + value + "(?![0-9])")
                  .matcher(printed)
                  .find();
            });
  }

  private static List<ScriptLine> probe(int value, String printer) {
    return ScriptLine.all("push " + value, printer);
  }
}
