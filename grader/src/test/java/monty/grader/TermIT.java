package monty.grader;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.zip.ZipEntry;
import java.util.zip.ZipOutputStream;
import org.junit.jupiter.api.Test;

/** Takes one class through a term, in one output folder. Right work gets 100%, wrong work 50%. */
class TermIT extends RegradeTestBase {
  private static final String WORKSHEET =
      """
      Identifier,Full name,Email address,Grade,Maximum Grade,Feedback comments
      Participant 4,Ada King,ada@example.edu,,20.00,
      Participant 5,Bo Li,bo@example.edu,,20.00,
      Participant 9,Cy Lee,cy@example.edu,,20.00,
      Participant 7,李明,ming@example.edu,,20.00,
      Participant 8,Ed Fox,ed@example.edu,,20.00,
      Participant 6,Flo Ng,flo@example.edu,,20.00,
      """;

  TermIT() throws IOException {
    super("--submissions", "class", "--gradebook", "worksheet.csv");
  }

  private List<String> cells() throws IOException {
    return work.read("reports/gradebook-filled.csv")
        .lines()
        .skip(1)
        .map(row -> row.split(",", -1)[3])
        .toList();
  }

  @Test
  void fromTheFirstGradingToTheFeedback() throws Exception {
    gradeAndCompleteTheRoster();
    adjustAndTakeAResubmission();
    takeLateWork();
    regradeWithMoreCases();
    checkTheFeedback();
  }

  private void gradeAndCompleteTheRoster() throws Exception {
    work.addCase("sub", "push 5\npush 2\nsub\npall\n", "3\n");
    work.addCase("pall", "push 1\npall\n", "1\n");
    work.useOneBuildCommand();
    work.write("worksheet.csv", WORKSHEET);

    // Ada hands in for Bo too, and one folder is named by nobody's name.
    work.write("class/Ada King_4_assignsubmission_file/monty.c", right);
    work.write("class/李明_7_assignsubmission_file/monty.c", wrong);
    work.write("class/octocat/monty.c", wrong);
    assertThat(grade()).contains("not matched: octocat");
    assertThat(cells()).containsExactly("20", "", "", "10", "", "");

    work.write(
        "roster.csv",
        work.read("reports/roster.csv").replace("octocat,", "octocat,cy@example.edu")
            + "Ada King,ada@example.edu\nAda King,Bo Li\n");
    command.addAll(List.of("--roster", "roster.csv"));
    grade();
    assertThat(cells()).containsExactly("20", "20", "10", "10", "", "");
  }

  private void adjustAndTakeAResubmission() throws Exception {
    work.write(
        "adjust.csv",
        """
        student,factor,change,score,reason
        bo@example.edu,,-10,,Missed the demo through illness
        octocat,,-5,,No README
        octocat,0.9,,,One day late
        李明,,,70,Oral exam
        Ed Fox,,,0,Nothing handed in
        Flo Ng,,,0,Nothing handed in
        """);
    grade("--adjust", "adjust.csv");
    assertThat(cells()).containsExactly("20", "18", "8", "14", "0", "0");

    // A zip in place of the folder.
    work.run("rm", "-r", "class/octocat").exits(0);
    try (ZipOutputStream zip =
        new ZipOutputStream(Files.newOutputStream(work.path("class/octocat.zip")))) {
      zip.putNextEntry(new ZipEntry("monty.c"));
      zip.write(right.getBytes(UTF_8));
    }
    assertThat(grade())
        .contains("octocat, from 40% to 85%", "octocat: Multiplied by 0.9: One day late")
        .doesNotContain("has changed since");
    assertThat(cells()).containsExactly("20", "18", "17", "14", "0", "0");
  }

  /** It comes by e-mail, from two whose scores were set by hand. */
  private void takeLateWork() throws Exception {
    work.write("late/ming@example.edu/monty.c", right);
    work.write("late/Ed Fox/monty.c", wrong);
    command.addAll(List.of("--submissions", "late"));
    assertThat(grade())
        .contains("the work of 李明 has changed since", "the work of Ed Fox has changed since");
    assertThat(cells()).containsExactly("20", "18", "17", "14", "0", "0");
    work.write("adjust.csv", work.read("adjust.csv").replaceAll("(李明|Ed Fox),.*\n", ""));
    assertThat(grade("--adjust", "adjust.csv")).doesNotContain("has changed since");
    assertThat(cells()).containsExactly("20", "18", "17", "20", "10", "0");
  }

  private void regradeWithMoreCases() throws Exception {
    work.addCase("pint", "push 2\npint\n", "2\n");
    work.addCase("add", "push 2\npush 3\nadd\npint\n", "5\n");
    assertThat(grade()).contains("Ed Fox, from 50% to 75%");
    assertThat(work.read("reports/gradebook-filled.csv").replaceAll("[0-9]+,20.00", ",20.00"))
        .isEqualTo(WORKSHEET);
    assertThat(cells()).containsExactly("20", "18", "17", "20", "15", "0");
    assertThat(work.report().submissions()).hasSize(4);
    assertThat(work.path("reports/earlier-class")).doesNotExist();
  }

  private void checkTheFeedback() throws IOException {
    Map<String, String> pages = new TreeMap<>();
    Zips.read(work.path("reports/feedback.zip"))
        .forEach(
            (path, page) ->
                pages.put(path.replace("_assignsubmission_file/feedback.html", ""), page));
    assertThat(pages).containsOnlyKeys("Ada King_4", "Bo Li_5", "Cy Lee_9", "李明_7", "Ed Fox_8");
    assertThat(pages.get("Ada King_4")).contains(">100%<").doesNotContain("illness");
    assertThat(pages.get("Bo Li_5")).contains(">90%<", "illness");
    assertThat(pages.get("Cy Lee_9")).contains(">85%<", "One day late", "No README");
    assertThat(pages.get("Ed Fox_8"))
        .contains(">75%<", ";base64,cHVzaC")
        .doesNotContainPattern("(href|src)=\"(?!data:)");
  }
}
