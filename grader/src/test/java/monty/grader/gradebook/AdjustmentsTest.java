package monty.grader.gradebook;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Optional;
import java.util.Random;
import monty.grader.result.Adjustment;
import monty.grader.text.BadInput;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.IntRange;
import net.jqwik.api.constraints.Size;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class AdjustmentsTest {
  @TempDir Path folder;

  private final List<String> warnings = new ArrayList<>();

  /** The gradebook is out of 20. */
  private List<Adjustment> read(String text) throws IOException {
    Path file = Files.writeString(folder.resolve("adjust.csv"), text.replace('~', '\n'));
    return Adjustments.read(List.of(file), 20, warnings).rows();
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "student,factor~ada,0.5 | 40",
        "student;factor~ada;0,9~ada;50% | 36",
        "student,change,factor~ada,-10,~ada,,0.5 | 30",
        "student,change,factor~ada,-10,0.5 | 30",
        "student,change,score~ada,-5,~ada,,60 | 55",
        "student,score,factor~ada,,0.5~ada,60, | 30",
        "student,change~ada,+30~ada,-30 | 80",
        "student,factor~ada,1.5 | 100",
        "student,score,~ada,17%,,, | 17",
        "ada,-5,\"Late,~and no \"\"README\"\"\" ~ada,-1,\"Betty\" fails | 74",
        "ada,-90,late~ada,+5,bonus | 0"
      })
  void theScoreIsMultipliedAndThenChanged(String file, double fromEighty) throws IOException {
    assertThat(Adjustment.apply(read(file), Optional.of(80.0), 100)).contains(fromEighty);
    assertThat(warnings).isEmpty();
  }

  @Test
  void onlyAScoreGivesAGradeToWorkWithoutOne() throws IOException {
    assertThat(Adjustment.apply(read("ada,+10"), Optional.empty(), 100)).isEmpty();
    assertThat(Adjustment.apply(read("ada,+10~ada,50"), Optional.empty(), 100)).contains(60.0);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "student,factr,change~bo,,1~ada,0.5,-5 | row 3: '0.5' is in the column 'factr'",
        "student,scores,factor~ada,half,1 | row 2: 'half' is in the column 'scores'",
        "student,penalty,factor~ada,-5 pts,1 | row 2: '-5 pts' is in the column 'penalty'",
        "student,change,~ada,-5,0.5 | row 2: '0.5' is in the column 3",
        "student,change,Change~ada,-5,-20 | row 1: there are two columns 'change'",
        "student,factor,change,score,reason~ada,0,9,,,Late | row 2: it has 6 cells for 5 columns",
        "student,factor,change,score,reason~ada,1,1,,, | row 2: it has 6 cells for 5 columns",
        "student,factor,change,score,reason~ada,0,9 | row 2: it has a factor of 0, and then 9",
        "ada,-2,5,late | row 1: it has 4 cells for 3 columns",
        "ada,-5,\"Late~bo,-10,\"Copied\" | row 1: a quotation mark is never closed",
        "cy,-1,~ada,-5,\"Late~\"bo\",-10, | row 2: a quotation mark is never closed",
        "student,factor~ada,90 | row 2: the factor '90'",
        "student,factor~ada,-0.1 | row 2: the factor '-0.1'",
        "student,factor~ada,half | row 2: the factor 'half'",
        "student,factor,reason~ada,, | row 2: it needs",
        "student,change,reason~ada,,-5 | row 2: it needs",
        "student,task,points,reason~ada,01-pint,,upheld | row 2: it needs",
        "student,task,points~ada,,3 | row 2: it needs",
        "student,task,points~ada,01-pint,all | row 2: 'all' must be a number",
        "student,task,points,change~ada,01-pint,3,-5 | row 2: a task's points need a row of their own"
      })
  void anUnclearRowIsRefused(String file, String message) {
    assertThatThrownBy(() -> read(file))
        .isInstanceOf(BadInput.class)
        .hasMessageContainingAll("adjust.csv", message);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "student,change,section~ada,-5,B2 | 75 | the column 'section' is not used",
        "student,change,id~ada,-5,11 | 75 | the column 'id' is not used",
        "ada,-10~student,change~ada,-5 | 75 | row 1: it stands above the header",
        "ada,-5,late~ada,-5,late | 70 | row 2: it repeats an earlier row",
        "student,change,task~ada,-5,Monty | 75 | row 2: its task is not used",
        "student,change | 80 | it has no rows",
        "ada,-2,5 | 78 | row 1: its reason is 5",
        "student,score~ada,17 | 17 | row 2: the score of ada is taken as 17%, which is 3.4 out of 20; for 17 out of 20, write 85%"
      })
  void whatIsUnusedOrDoubtfulIsNamed(String file, double fromEighty, String warning)
      throws IOException {
    assertThat(Adjustment.apply(read(file), Optional.of(80.0), 100)).contains(fromEighty);
    assertThat(warnings).singleElement().asString().contains("adjust.csv: " + warning);
  }

  @Property(seed = "1", tries = 200)
  void theOrderOfRowsDoesNotMatter(
      @ForAll @Size(max = 6) List<@IntRange(min = -150, max = 150) Integer> numbers,
      @ForAll long seed) {
    List<Adjustment> rows = new ArrayList<>(List.of(Adjustment.of("ada", 77.77, true, null, "")));
    numbers.forEach(
        n ->
            rows.add(
                n % 2 == 0
                    ? Adjustment.of("ada", n / 7.0, false, null, "")
                    : Adjustment.of("ada", 0, false, Math.abs(n) / 100.0, "")));
    Optional<Double> inOrder = Adjustment.apply(rows, Optional.empty(), 100);

    Collections.shuffle(rows, new Random(seed));

    assertThat(Adjustment.apply(rows, Optional.empty(), 100)).isEqualTo(inOrder);
  }
}
