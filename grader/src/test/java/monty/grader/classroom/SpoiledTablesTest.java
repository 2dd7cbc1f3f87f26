package monty.grader.classroom;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.function.UnaryOperator;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import monty.grader.gradebook.Gradebook;
import monty.grader.text.BadInput;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** With one cell of a teacher's files spoiled, the grades are the same or the teacher is told. */
class SpoiledTablesTest {
  private static final Map<String, String> TABLES =
      Map.of(
          "roster", "submission,student~team,Ada King~team,bo@example.edu",
          "adjust",
              "student,factor,change,score,reason~Ada King,0.9,-5,,Late~Bo Li,,-2.5,,Style~cy,,,85,\"Oral\"",
          "gradebook",
              "Name,Email,Monty /20~Ada King,ada@example.edu,~Bo Li,bo@example.edu,~Cy,cy@example.edu,");

  /** 100 × 0.9 − 5, 100 − 2.5 and 85 percent of 20. */
  private static final List<String> GRADES = List.of("17", "19.5", "17");

  /** None makes another valid number, which nobody could tell from what was meant. */
  private static final List<UnaryOperator<String>> TYPOS =
      List.of(
          cell -> cell + "x",
          cell -> "q" + cell,
          cell -> cell.replaceFirst("[a-z]", ""),
          cell -> cell.replace('.', ','),
          cell -> cell.replace("0", "O"),
          cell -> cell + ",",
          cell -> "\"" + cell,
          cell -> "change");

  @TempDir Path root;

  private int runs;

  @ParameterizedTest
  @ValueSource(strings = {"roster", "adjust", "gradebook"})
  void everySlipInEveryCell(String option) throws IOException {
    String table = TABLES.get(option);
    assertThat(grade(option, table)).isEqualTo(new Outcome(GRADES, ""));
    int told = 0;
    for (MatchResult cell : Pattern.compile("[^,~]+").matcher(table).results().toList()) {
      for (UnaryOperator<String> typo : TYPOS) {
        String spoiled =
            table.substring(0, cell.start())
                + typo.apply(cell.group())
                + table.substring(cell.end());

        Outcome outcome = grade(option, spoiled);

        if (!outcome.grades().equals(GRADES)) {
          assertThat(outcome.message()).as("%s gives %s", spoiled, outcome.grades()).isNotEmpty();
          told++;
        }
      }
    }
    assertThat(told).isGreaterThan(15);
  }

  private record Outcome(List<String> grades, String message) {}

  private Outcome grade(String option, String text) throws IOException {
    Term term = new Term(Files.createDirectory(root.resolve("run-" + runs++)));
    for (Map.Entry<String, String> table : TABLES.entrySet()) {
      term.with(table.getKey(), table.getValue());
    }
    try {
      term.with(option, text).grade(Term.plain("team", 100), Term.plain("cy", 50));
    } catch (BadInput e) {
      return new Outcome(List.of(), e.getMessage());
    }
    Gradebook book = term.publisher.outputs.gradebook().orElseThrow();
    List<String> messages = new ArrayList<>(term.ofReading);
    if (!book.describeColumn().endsWith("out of 20")) {
      messages.add(book.describeColumn());
    }
    List.of(book.warnings(), book.notes(), term.summary.warnings).forEach(messages::addAll);
    return new Outcome(
        term.read("gradebook-filled.csv")
            .lines()
            .skip(1)
            .map(row -> row.replaceAll(",+$|^.*?,(?=[0-9.]+,*$)", ""))
            .toList(),
        String.join("\n", messages));
  }
}
