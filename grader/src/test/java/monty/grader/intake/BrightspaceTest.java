package monty.grader.intake;

import static org.assertj.core.api.Assertions.assertThat;

import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class BrightspaceTest {
  private static Platform.Upload upload(String date) {
    return new Brightspace().read("501-88 - Ada King - Lee - " + date, true).orElseThrow();
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "Feb 28, 2026 1159 PM | Mar 1, 2026 1205 AM",
        "28 February, 2026 1159 PM | 3 March, 2026 100 AM",
        "3 March, 2026 1159 PM | 10 March, 2026 905 AM",
        "9 March, 2026 1159 PM | 10 Mar, 2026 905 AM",
        "3 March, 2026 1205 PM | 03 March 2026 100 p.m.",
        "3 March 2026 905 | 3 March 2026 2359",
        "30 juin 2026 2359 | 1 juil. 2026 0900",
        "31 de enero de 2026 2359 | 1 de abril de 2026 900",
        "31. März 2026 2359 | 1. Mai 2026 0900"
      })
  void readsDatesHoweverTheSiteWritesThem(String earlier, String later) {
    assertThat(upload(earlier).student().name()).isEqualTo("Ada King - Lee");
    assertThat(upload(later).student()).isEqualTo(upload(earlier).student());
    assertThat(upload(later).version()).isGreaterThan(upload(earlier).version());
  }
}
