package monty.grader.classroom;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import monty.grader.intake.ClassFolders;
import monty.grader.intake.Submission;
import monty.grader.result.Person;
import monty.grader.text.BadInput;
import monty.grader.text.Refusal;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class DownloadsTest {
  @TempDir Path root;
  private Term term;
  private List<String> warnings;
  private Optional<Double> lateCredit = Optional.empty();

  @BeforeEach
  void begin() {
    term = new Term(root);
  }

  /** Writes these files, each holding its download's name, and returns who has which work. */
  private List<String> classOf(String... files) throws Exception {
    for (String file : files) {
      write(file, file.substring(0, file.indexOf('/')));
    }
    List<String> found = new ArrayList<>();
    try (ClassFolders folders = new ClassFolders(path -> false)) {
      Downloads downloads =
          new Downloads(
              new InputOptions(
                  List.of(root.resolve("first"), root.resolve("late")),
                  Optional.empty(),
                  lateCredit),
              folders::open,
              term.outputs("reports"));
      warnings = downloads.warnings;
      for (Submission each : downloads.submissions()) {
        String later = each.later().isPresent() ? " then " + textOf(each.later().get()) : "";
        found.add(each.student().source() + " " + textOf(each) + later);
      }
    }
    return found;
  }

  private static String textOf(Submission work) throws Refusal {
    return work.isMissing() ? "nothing" : new String(work.read().firstEntry().getValue(), UTF_8);
  }

  private void write(String file, String text) throws IOException {
    Files.createDirectories(root.resolve(file).getParent());
    Files.writeString(root.resolve(file), text);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "ada/m.c | bo/m.c | Ada/new.c | Ada | bo",
        "kingada_11_900_m.c | libo_12_901_m.c | kingada_LATE_11_950_new.c | kingada_11 | libo_12",
        "Sam Lee_7_assignsubmission_file/m.c | Sam Lee_8_assignsubmission_file/m.c | Sam Lee_7_assignsubmission_file/m.c | Sam Lee_7_assignsubmission_file | Sam Lee_8_assignsubmission_file",
        "Ada King_7_assignsubmission_file/m.c | Bo Li_8_assignsubmission_file/m.c | king-ada/m.c | Ada King_7_assignsubmission_file | Bo Li_8_assignsubmission_file",
        "5-88 - Ada K - Mar 1, 2026 100 PM/m.c | 6-88 - Bo L - Mar 1, 2026 100 PM/m.c | 5-89 - Ada K - Mar 4, 2026 100 PM/m.c | 5-89 | 6-88"
      })
  void laterWorkReplacesTheSameStudents(
      String early, String other, String late, String replaced, String kept) throws Exception {
    assertThat(classOf("first/" + early, "first/" + other, "late/" + late))
        .containsExactlyInAnyOrder(replaced + " late", kept + " first");
    assertThat(warnings).singleElement().asString().contains("late replaces");
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "Ada/README.md",
        "Ada/.gitkeep",
        "Ada/report.pdf",
        "Ada_7_assignsubmission_onlinetext/onlinetext.html"
      })
  void laterWorkWithoutCodeReplacesNothing(String late) throws Exception {
    assertThat(classOf("first/Ada_7_assignsubmission_file/m.c", "late/" + late, "late/bo/m.c"))
        .containsExactly("Ada_7_assignsubmission_file first", "bo late");
    assertThat(warnings)
        .singleElement()
        .asString()
        .contains("Ada", "no C code, and does not replace");
  }

  @ParameterizedTest
  @ValueSource(strings = {"", " \r\n"})
  void anEmptyCFileReplacesNothing(String text) throws Exception {
    write("late/ada/m.c", text);

    assertThat(classOf("first/ada/m.c")).containsExactly("ada first");
    assertThat(warnings).singleElement().asString().contains("does not replace");
  }

  @Test
  void theGradebookSaysWhoALoginIs() throws Exception {
    term.with("gradebook", "Student,ID,SIS Login ID~\"King, Ada\",11,aking");

    assertThat(classOf("first/kingada_11_900_m.c", "late/aking/m.c"))
        .containsExactly("kingada_11 late");
  }

  @Test
  void aNameThatFitsTwoReplacesNeither() throws Exception {
    assertThat(
            classOf(
                "first/Sam Lee_7_assignsubmission_file/m.c",
                "first/Sam Lee_8_assignsubmission_file/m.c",
                "late/Sam Lee/m.c"))
        .hasSize(3);
    assertThat(warnings).singleElement().asString().contains("replaces none");
  }

  @Test
  void onePartnersLateWorkLeavesTheOtherTheirs() throws Exception {
    write(
        "first/submission_metadata.yml",
        "submission_1: {':submitters': [{':name': Ada, ':sid': '11'}, {':name': Bo, ':sid': '12'}]}");
    write(
        "late/submission_metadata.yml",
        "submission_1: {':submitters': [{':name': Bo, ':sid': '12'}]}");
    assertThat(classOf("first/submission_1/m.c", "late/submission_1/m.c"))
        .containsExactly("submission_1 first", "submission_1 (2) late");
    assertThat(warnings).singleElement().asString().endsWith("for Bo alone");

    Person bo = new Person("Bo", "12", null);
    term.with("gradebook", "SID,Monty~11,~12,")
        .with("adjust", "12,-10,")
        .grade(
            Term.gradescope("one", 50, new Person("Ada", "11", null), bo),
            Term.gradescope("two", 100, bo).inDownload(2));
    assertThat(term.cells()).containsExactly("50", "90");
  }

  @Test
  void oneStudentsWorkIsNotTakenForAClass() {
    assertThatThrownBy(() -> classOf("first/ada/m.c", "late/m.c", "late/bf/1000-school.bf"))
        .isInstanceOf(BadInput.class)
        .hasMessageContainingAll("late", "one student's work");
  }

  @Test
  void withALateCreditLaterWorkFollowsTheFirst() throws Exception {
    lateCredit = Optional.of(0.5);
    write("late/di/m.c", "first");

    assertThat(
            classOf("first/ada/m.c", "first/bo/m.c", "first/di/m.c", "late/ada/m.c", "late/cy/m.c"))
        .containsExactly("ada first then late", "bo first", "cy nothing then late", "di first");
    assertThat(warnings).isEmpty();
  }

  @Test
  void eachMemberOfALateTeamStartsFromTheirOwnWork() throws Exception {
    lateCredit = Optional.of(0.5);
    term.with("roster", "submission,student~team,ada~team,bo~team,cy~pair,bo~pair,di");
    write("first/ada/m.c", "Ada's");

    assertThat(classOf("first/pair/m.c", "late/team/m.c"))
        .containsExactly(
            "pair first",
            "team (ada) Ada's then late",
            "team (bo) first then late",
            "team (cy) nothing then late");
  }

  @Test
  void aLateCreditThatChangesNothingIsNamed() throws Exception {
    lateCredit = Optional.of(0.5);
    write("late/kingada_11_900_m.c", "first");

    term.with(
        "gradebook",
        "Identifier,Full name,Status,Grade,Maximum Grade~Participant 4,Cy,Submitted - 1 day late,,20");

    classOf(
        "first/kingada_11_900_m.c",
        "first/libo_LATE_12_901_m.c",
        "first/Cy_4_assignsubmission_file/m.c");

    assertThat(String.join("\n", warnings))
        .contains("--late-credit is not used", "even if it is marked late: Cy, libo");
  }
}
