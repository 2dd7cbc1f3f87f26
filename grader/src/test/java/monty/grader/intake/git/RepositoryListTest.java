package monty.grader.intake.git;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.nio.file.Files;
import java.time.DateTimeException;
import java.time.ZoneId;
import java.time.ZoneOffset;
import java.util.List;
import monty.grader.StudentRepository;
import monty.grader.intake.Submission;
import monty.grader.result.Person;
import monty.grader.text.BadInput;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class RepositoryListTest extends RepositoryTestBase {
  @Test
  void rowsOfOneRepositoryAreATeamAndTheRestGoOnWithoutTheUnreachable() throws Exception {
    StudentRepository pair = repository("pair");
    String pinned = pair.commit("01", "pinned");
    pair.commit("02", "newer");

    List<Submission> all =
        list("Bo,pair/~Cy,gone~Di,~Ada,file://" + pair.folder + "/.git," + pinned);

    assertThat(all).map(each -> each.student().name()).containsExactly("Ada & Bo", "Cy", "Di");
    assertThat(all.get(0).student().origin().members())
        .map(Person::name)
        .containsExactly("Ada", "Bo");
    assertThat(work(all.get(0))).isEqualTo("pinned");
    assertThat(work(all.get(1))).contains(root.resolve("gone") + " cannot be fetched: git says: ");
    assertThat(work(all.get(2))).endsWith("the list gives none");
  }

  @Test
  void withoutACacheTheWorkIsFetchedAndTheLossIsTold() throws Exception {
    repository("ada").commit("01", "in time");
    hasCache = false;

    assertThat(work(only("Ada,ada"))).isEqualTo("in time");
    assertThat(warnings).singleElement().asString().contains("backdated", "XDG_CACHE_HOME");
  }

  @Test
  void rowsWithABranchEachAreGradedApart() throws Exception {
    StudentRepository shared = repository("shared");
    shared.commit("01", "Ada's");
    shared.git("checkout", "-qb", "bo");
    shared.commit("02", "Bo's");

    assertThat(list("Ada,shared,,main~Bo,shared,,bo"))
        .map(each -> work(each))
        .containsExactly("Ada's", "Bo's");
    assertThat(warnings).singleElement().asString().contains("graded apart");
  }

  @Test
  void oneColumnMayHoldEither() throws Exception {
    StudentRepository shared = repository("shared");
    String first = shared.commit("01", "first");
    shared.commit("02", "second");
    Files.writeString(
        root.resolve("list.csv"),
        "Repository;Student;Commit or branch\nshared;Ada;" + first + "\nshared;Bo;main\n");

    assertThat(open("list.csv")).map(each -> work(each)).containsExactly("first", "second");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "Ada,a~ada,b | row 3: ada is also in row 2",
        ",a | row 2: it names no student",
        "'' | a row for each student"
      })
  void anUnclearListIsRefused(String rows, String message) {
    assertThatThrownBy(() -> list(rows))
        .isInstanceOf(BadInput.class)
        .hasMessageContainingAll("list.csv", message);
  }

  @ParameterizedTest
  @CsvSource({
    "https://example.edu/Ada/monty.git/, true",
    "https://token@example.edu/ada/monty, true",
    "git@example.edu:ada/monty.git, true",
    "ssh://git@example.edu/ada/monty, true",
    "https://example.edu/ada/monty2, false",
    "bo@example.edu:ada/monty, false"
  })
  void aRepositoryHasSeveralSpellings(String spelling, boolean same) {
    String key = Address.of("https://example.edu/ada/monty", root).key();

    assertThat(Address.of(spelling, root).key().equals(key)).isEqualTo(same);
  }

  @ParameterizedTest
  @CsvSource({
    "2026-03-01T23:59+01:00, 2026-03-01 23:59:00 +01:00, UTC+01:00",
    "2026-03-01 23:59:30 -0500, 2026-03-01 23:59:30 -05:00, UTC-05:00",
    "2026-03-01T23:59Z, 2026-03-01 23:59:00 +00:00, UTC",
    "2026-07-01 18:00 Europe/Paris, 2026-07-01 18:00:00 +02:00, Europe/Paris",
    "2026-03-01T23:59, 2026-03-01 23:59:00 +03:00, Africa/Nairobi",
    "2026-03-01, 2026-03-01 23:59:59 +03:00, Africa/Nairobi"
  })
  void aDeadlineSaysHowItWasRead(String typed, String time, String zone) {
    Deadline read = Deadline.parse(typed, ZoneId.of("Africa/Nairobi"));

    assertThat(read).hasToString(time);
    assertThat(read.zoneName()).isEqualTo(zone);
    assertThat(Deadline.parse(time, ZoneOffset.UTC)).hasToString(time);
  }

  @ParameterizedTest
  @ValueSource(
      strings = {"01/03/2026", "2026-02-30", "2026-03-01T25:00", "2026-03-01 11:59 PM", "tomorrow"})
  void anUnclearDeadlineIsRefused(String typed) {
    assertThatThrownBy(() -> Deadline.parse(typed, ZoneOffset.UTC))
        .isInstanceOf(DateTimeException.class);
  }
}
