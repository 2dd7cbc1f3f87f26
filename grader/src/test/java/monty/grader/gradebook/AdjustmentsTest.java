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

  private List<Adjustment> read(String text) throws IOException {
    return Adjustments.read(
            Files.writeString(folder.resolve("adjust.csv"), text.replace('~', '\n')))
        .rows();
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
        "ada,-90,late~ada,+5,bonus | 0"
      })
  void theScoreIsMultipliedAndThenChanged(String file, double fromEighty) throws IOException {
    assertThat(Adjustment.apply(read(file), Optional.of(80.0))).contains(fromEighty);
  }

  @Test
  void onlyAScoreGivesAGradeToWorkWithoutOne() throws IOException {
    assertThat(Adjustment.apply(read("ada,+10"), Optional.empty())).isEmpty();
    assertThat(Adjustment.apply(read("ada,+10~ada,50"), Optional.empty())).contains(60.0);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "student,factor~ada,90 | row 2: the factor '90'",
        "student,factor~ada,-0.1 | row 2: the factor '-0.1'",
        "student,factor~ada,half | row 2: the factor 'half'",
        "student,factor,reason~ada,,late | row 2: it needs"
      })
  void anUnclearRowIsRefused(String file, String message) {
    assertThatThrownBy(() -> read(file))
        .isInstanceOf(BadInput.class)
        .hasMessageContainingAll("adjust.csv", message);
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
    Optional<Double> inOrder = Adjustment.apply(rows, Optional.empty());

    Collections.shuffle(rows, new Random(seed));

    assertThat(Adjustment.apply(rows, Optional.empty())).isEqualTo(inOrder);
  }
}
