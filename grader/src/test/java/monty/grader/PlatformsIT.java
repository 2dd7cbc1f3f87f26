package monty.grader;

import static java.nio.charset.StandardCharsets.UTF_16LE;
import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.nio.charset.Charset;
import java.nio.file.Files;
import java.util.List;
import java.util.stream.Stream;
import org.apache.commons.compress.archivers.zip.ZipArchiveEntry;
import org.apache.commons.compress.archivers.zip.ZipArchiveOutputStream;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;

/**
 * Goes from each platform's download to its filled gradebook. Right work gets 100%, wrong work 50%.
 */
class PlatformsIT extends LauncherTestBase {
  private String right;
  private String wrong;

  @BeforeEach
  void writeSuite() throws IOException {
    work.useOneBuildCommand();
    work.addCase("sub", "push 5\npush 2\nsub\npall\n", "3\n");
    work.addCase("pall", "push 1\npall\n", "1\n");
    right = Fixtures.student();
    wrong = Fixtures.student("sub-reversed");
  }

  private void upload(String name, String text) throws IOException {
    work.write("class/" + name, text);
  }

  private Workspace.Result grade(Object... more) throws Exception {
    return work.grader(
        Stream.concat(
                Stream.of("run", "suite", "--submissions", "class", "--fail-under", 0),
                Stream.of(more))
            .toArray());
  }

  /** A grade in braces is what the copy must have in a cell that the export leaves empty. */
  private Workspace.Result fills(String gradebook, Charset charset, Object... more)
      throws Exception {
    work.write("book.csv", gradebook.replaceAll("\\{.*?}", "").getBytes(charset));
    Workspace.Result result =
        grade(Stream.concat(Stream.of("--gradebook", "book.csv"), Stream.of(more)).toArray())
            .exits(0);
    assertThat(Files.readString(work.path("reports/gradebook-filled.csv"), charset))
        .isEqualTo(gradebook.replaceAll("[{}]", ""));
    assertThat(result.stdout() + result.stderr()).contains("monty.rar", "left alone");
    return result;
  }

  @Test
  void canvas() throws Exception {
    upload("team_1_11_901_monty.c", right);
    upload("leecy_LATE_13_902_monty-1.c", wrong);
    upload("roedi_14_903_monty.rar", "Rar!");
    work.write("roster.csv", "submission,student\nteam_1,11\nteam_1,Bo Li\n");

    fills(
        """
        Student,ID,Monty (7)
            Points Possible,,20
        "King, Ada",11,{20}
        "Li, Bo",12,{20}
        "Lee, Cy",13,{10}
        "Roe, Di",14,3
        """,
        UTF_8,
        "--roster",
        "roster.csv");

    assertThat(work.report().named("leecy").get("late").asBoolean()).isTrue();
    assertThat(work.read("reports/grades.csv"))
        .contains(",Cases,late,page\r\n", ",1,yes,students/leecy-", "roedi,14,build-failed,,100");
  }

  @Test
  void moodle() throws Exception {
    upload("Red_9_assignsubmission_file/monty.c", right);
    upload("Blue_4_assignsubmission_file/monty.c", wrong);
    upload("Blue_4_assignsubmission_file/old/monty.c", right);
    upload("Green_5_assignsubmission_file/monty.rar", "Rar!");

    fills(
        """
        Identifier,Full name,Group,Grade,Maximum Grade,Feedback comments
        Participant 4,Ada King,Red,{10},10.00,- see me
        Participant 5,Bo Li,Red,{10},10.00,
        Participant 9,Cy Lee,Blue,{5},10.00,
        Participant 7,Di Roe,Green,,10.00,
        """,
        UTF_8);
  }

  @Test
  void gradescope() throws Exception {
    upload("submission_1/monty.c", right);
    upload("submission_2/monty.c", wrong);
    upload("submission_3/monty.rar", "Rar!");
    upload(
        "submission_metadata.yml",
        """
        ---
        submission_1:
          :submitters:
          - {":name": Ada King, ":sid": '11'}
          - {":name": Bobby, ":sid": , ":email": bo@example.org}
        ...
        submission_2:
          :submitters:
          - {":name": Cy Lee, ":sid": '13'}
          :history:
          - :submitters: [{":name": Ada King}]
        submission_3:
          :submitters:
          - {":name": Di Roe}
        """);

    fills(
        "Name,SID,Email,Monty\nAda King,11,,{100}\nBo Li,12,bo@example.org,{100}\nCy Lee,13,,{50}\nDi Roe,14,,\n",
        UTF_8);
  }

  @Test
  void blackboard() throws Exception {
    upload("Project_2_2023001_attempt_2026-03-01-10-00-00_monty.c", right);
    upload("Project_2_2023001_attempt_2026-03-01-10-00-00.txt", "Name: Ada King (2023001)\n");
    upload("Project_2_cy_lee_attempt_2026-02-27-10-00-00_first.c", right);
    upload("Project_2_cy_lee_attempt_2026-03-01-09-00-00_monty.c", wrong);
    upload("Project_2_droe_attempt_2026-03-01-10-00-00_monty.rar", "Rar!");
    work.write("roster.csv", "2023001,2023001\n2023001,bli\n");

    fills(
        "\uFEFF\"Last Name\"\t\"First Name\"\t\"Username\"\t\"Monty [Total Pts: 20 Score] |12345\"\r\n"
            + "King\tAda\t2023001\t\"{20}\"\r\nLi\tBo\tbli\t{20}\r\nLee\tCy\tcy_lee\t{10}\r\nRoe\tDi\tdroe\tNeeds Grading\r\n",
        UTF_16LE,
        "--roster",
        "roster.csv");
  }

  @Test
  void brightspace() throws Exception {
    upload("501-88 - Ada King - Mar 1, 2026 1159 PM/monty.c", right);
    upload("503-88 - Cy Lee - Feb 28, 2026 1159 PM/monty.c", "#include \"ops.h\"\n");
    upload("503-88 - Cy Lee - Feb 28, 2026 1159 PM/ops.h", right);
    upload("503-88 - Cy Lee - Mar 1, 2026 1205 AM/ops.h", "not C");
    upload("503-88 - Cy Lee - Mar 1, 2026 905 AM/ops.h", wrong);
    upload("504-88 - Di Roe - Mar 1, 2026 100 PM/monty.rar", "Rar!");
    work.write("roster.csv", "submission,student\nAda King,aking\nAda King,bli\n");

    fills(
        """
        OrgDefinedId,Username,Last Name,First Name,Monty Points Grade <Numeric MaxPoints:40>,End-of-Line Indicator
        #503,#aking,King,Ada,{40},#
        #2,#bli,Li,Bo,{40},#
        #3,#clee,Lee,Cy,{20},#
        #4,#droe,Roe,Di,,#
        """,
        UTF_8,
        "--roster",
        "roster.csv");
  }

  @Test
  void gitHubClassroomThroughTheRosterThatItWrites() throws Exception {
    upload("hw-submissions/hw-octo/monty.c", right);
    upload("hw-submissions/hw-clee/monty.c", right);
    upload("hw-submissions/hw-droe/monty.rar", "Rar!");
    String book =
        "Student,SIS Login ID,Monty\nAda King,aking,%1$s\nBo Li,bli,%1$s\nCy Lee,clee,%2$s\nDi Roe,droe,\n";
    fills(book.formatted("", "{100}"), UTF_8);

    work.write(
        "mine.csv",
        work.read("reports/roster.csv")
            .replace("hw-octo,\r\n", "hw-octo,aking\r\nhw-octo,bli\r\n"));
    upload("hw-submissions/hw-clee/monty.c", wrong);

    assertThat(fills(book.formatted("{100}", "{50}"), UTF_8, "--roster", "mine.csv").stdout())
        .contains("score changed: clee, from 100% to 50%")
        .doesNotContain("changed: octo");
    assertThat(work.read("reports/index.html")).contains("clee: from 100% to 50%");
  }

  @Test
  void adjustmentsShowTheirReasonsAndSurviveARegrade() throws Exception {
    upload("ada/monty.c", right);
    upload("team/monty.c", wrong);
    work.write("roster.csv", "team,Bo Li\nteam,Cy Lee\n");
    work.write("book.csv", "Student,ID,Monty\nAda,1,\nBo Li,2,\nCy Lee,3,\n");
    work.write(
        "adjust.csv",
        "student,change,score,reason\nada,-10,,<b>two days late\nteam,,80,appeal\nCy Lee,-5,,absent\nnobody,-1,,\n");
    Object[] usual = {"--roster", "roster.csv", "--gradebook", "book.csv"};
    String filled = "Student,ID,Monty\nAda,1,90\nBo Li,2,80\nCy Lee,3,75\n";

    assertThat(
            grade(Stream.concat(Stream.of(usual), Stream.of("--adjust", "adjust.csv")).toArray())
                .exits(0)
                .stderr())
        .contains("'nobody' names 0 submissions");
    assertThat(work.read("reports/gradebook-filled.csv")).isEqualTo(filled);
    assertThat(work.shell("cat reports/students/ada*/index.html").stdout())
        .contains("Earned 100%", "&lt;b&gt;two days late");

    grade(usual).exits(0);
    assertThat(work.read("reports/gradebook-filled.csv")).isEqualTo(filled);
    work.grader("merge", "reports", "--adjust", "adjust.csv", "--out", "again").exits(0);
    assertThat(new Report(work.path("again")).named("ada").get("score").asDouble()).isEqualTo(90);
  }

  @Test
  void aPartialRunAndAClassReadAsOneStudentAreRemarkedOn() throws Exception {
    upload("all/ada/monty.c", right);
    upload("all/bob/monty.c", right);
    work.write("book.csv", "Student,ID,Monty\nall,1,\n");

    assertThat(grade("--filter", "pall", "--gradebook", "book.csv").exits(0).stderr())
        .contains("partial", "2 files that have a main");
    assertThat(List.of(work.read("reports/index.html"), work.read("reports/grades.csv")))
        .allMatch(text -> text.contains("partial"));
  }

  @Test
  void everyEntryIsGradedOrNamed() throws Exception {
    upload("ada/monty.c", right);
    upload("notes.txt", "");
    work.shell(
            "cp -r class/ada class/$'Jos\\xe9'; cp -r class/ada class/$'Jos\\xe8'; cp -r class/ada 'class/#1'; cp -r class/ada class/.bob")
        .exits(0);
    try (var zip = new ZipArchiveOutputStream(work.path("class/zed.zip"))) {
      ZipArchiveEntry entry = new ZipArchiveEntry("monty.c");
      entry.setMethod(93); // Zstandard
      entry.setSize(1);
      entry.setCompressedSize(1);
      entry.setCrc(0);
      zip.addRawArchiveEntry(entry, new ByteArrayInputStream(new byte[1]));
    }

    Workspace.Result result = grade().exits(3);
    work.shell("rm -r class/Jos*").exits(0);

    assertThat(result.stdout())
        .contains("4 submissions graded, and 1 not", "José: 100%", "Josè: 100%", "#1: 100%");
    assertThat(result.stderr()).contains("notes.txt", ".bob", "zed.zip is compressed by a method");
  }
}
