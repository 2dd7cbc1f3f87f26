package monty.grader.intake.git;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Files;
import java.time.ZoneOffset;
import java.util.List;
import java.util.Optional;
import monty.grader.StudentRepository;
import monty.grader.intake.Submission;
import monty.grader.result.Revision;
import monty.grader.text.AtomicFile;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;

class CommitChooserTest extends RepositoryTestBase {
  private StudentRepository ada;

  @BeforeEach
  void begin() throws Exception {
    ada = repository("ada");
  }

  @Test
  void theLastSecondIsInTimeAndTheNextIsNot() throws Exception {
    ada.commit("01", "early");
    String inTime = ada.commit("2026-03-11T01:59:59+02:00", "in time");
    String late = ada.commit("2026-03-10T19:00:00-05:00", "late");

    Submission found = only("Ada,ada");

    assertThat(work(found)).isEqualTo("in time");
    assertThat(found.revision())
        .isEqualTo(new Revision(inTime, "2026-03-10 23:59:59 +00:00", null));
    assertThat(found.later().orElseThrow().revision().commit()).isEqualTo(late);
    deadline = Optional.empty();
    assertThat(work(only("Ada,ada"))).isEqualTo("late");
  }

  @Test
  void aLateReturnToEarlierWorkIsLaterWorkButAnEmptyCommitIsNot() throws Exception {
    ada.commit("01", "good");
    ada.commit("02", "broken");
    ada.commit("11");
    assertThat(only("Ada,ada").later()).isEmpty();

    ada.commit("12", "good");
    assertThat(only("Ada,ada").later().map(each -> work(each))).contains("good");
  }

  @Test
  void aBranchThatIsMergedLateIsNamedAndNotGraded() throws Exception {
    ada.commit("01", "main");
    ada.git("checkout", "-qb", "side");
    String side = ada.commit("05", "side");
    ada.git("checkout", "-q", "main");
    ada.on("12").git("merge", "-q", "--no-ff", "side");
    ada.git("branch", "-qD", "side");

    Submission found = only("Ada,ada");

    assertThat(work(found)).isEqualTo("main");
    assertThat(found.student().passedOver())
        .singleElement()
        .asString()
        .contains("merged after the deadline", side.substring(0, 12));
  }

  @Test
  void aPartnersLatePullDoesNotHideWhatWasPushedInTime() throws Exception {
    ada.commit("01", "start");
    StudentRepository bo = repository("bo");
    bo.git("pull", "-q", "../ada", "main");
    bo.write("notes.txt", "not pushed").commit("02");
    ada.commit("09", "pushed in time");
    bo.on("12").git("pull", "-q", "--no-rebase", "../ada", "main");
    ada.git("pull", "-q", "--ff-only", "../bo", "main");

    assertThat(work(only("Ada,ada"))).isEqualTo("pushed in time");
  }

  @Test
  void workOnlyOnAnotherBranchGetsNoGradeUntilTheListNamesIt() throws Exception {
    ada.write("README.md", "Monty").commit("01");
    ada.git("branch", "feedback");
    assertThat(only("Ada,ada").read()).containsOnlyKeys("README.md");

    ada.git("checkout", "-qb", "dev");
    ada.commit("02", "on dev");
    ada.commit("12", "late on dev");
    ada.git("checkout", "-q", "main");
    assertThat(work(only("Ada,ada")))
        .contains("has no C file; the work may be in the branch dev")
        .doesNotContain("feedback");
    assertThat(work(only("Ada,ada,,dev"))).isEqualTo("on dev");
    assertThat(work(only("Ada,ada,,Dev"))).isEqualTo("refused: its repository has no branch Dev");
  }

  @Test
  void aLateBranchIsNamedOnlyIfThereIsNoOtherWork() throws Exception {
    ada.write("README.md", "Monty").commit("01");
    ada.git("checkout", "-qb", "dev");
    ada.commit("12", "late on dev");
    ada.git("checkout", "-q", "main");
    assertThat(work(only("Ada,ada"))).contains("the branch dev", "of 2026-03-12");

    ada.commit("02", "on main");
    assertThat(only("Ada,ada").student().passedOver()).isNull();
  }

  @Test
  void twoLinksToOneCloneAreBothGraded() throws Exception {
    ada.commit("01", "code");
    Files.createSymbolicLink(
        Files.createDirectory(root.resolve("class")).resolve("ada"), ada.folder);
    Files.createSymbolicLink(root.resolve("class/bo"), ada.folder);

    assertThat(open("class")).map(each -> work(each)).containsExactly("code", "code");
  }

  @Test
  void aSubmoduleIsNamedAndNotFetched() throws Exception {
    String inner = repository("inner").commit("01", "inside");
    ada.git("update-index", "--add", "--cacheinfo", "160000," + inner + ",monty");
    Files.createDirectory(ada.folder.resolve("monty"));
    ada.commit("02");
    assertThat(work(only("Ada,ada"))).startsWith("refused:").contains("the submodule monty");

    ada.commit("03", "outside");
    Submission found = only("Ada,ada");
    assertThat(work(found)).isEqualTo("outside");
    assertThat(found.student().passedOver())
        .containsExactly("the submodule monty, which is not fetched");
  }

  @Test
  void withNoCommitInTimeThereIsNoGrade() throws Exception {
    assertThat(work(only("Ada,ada"))).isEqualTo("refused: it has no commit on its default branch");

    ada.commit("11", "late");
    assertThat(work(only("Ada,ada"))).isEqualTo("refused: it has no commit by the deadline");
  }

  @Test
  void aPinGoesBeforeTheDeadline() throws Exception {
    String first = ada.commit("01", "first");
    ada.commit("02", "second");
    String late = ada.commit("12", "late");

    assertThat(work(only("Ada,ada," + first.substring(0, 7)))).isEqualTo("first");
    assertThat(work(only("Ada,ada," + late))).isEqualTo("late");
    assertThat(only("Ada,ada," + late).revision().doubts())
        .singleElement()
        .asString()
        .contains("dated after the deadline");
    assertThat(work(only("Ada,ada,--all")))
        .startsWith("refused: its repository has no commit with the id --all");
  }

  @Test
  void backdatedWorkIsToldAtEveryLaterFetchAndWhatWasSeenCanStillBePinned() throws Exception {
    String seen = ada.commit("01", "seen");
    assertThat(only("Ada,ada").revision().doubts()).isNull();
    ada.on("02").git("commit", "-q", "--amend", "-m", "Only another message");
    assertThat(only("Ada,ada").revision().doubts()).isNull();

    ada.write("monty.c", "backdated").git("commit", "-qa", "--amend", "-m", "Forced");
    only("Ada,ada");
    Submission again = only("Ada,ada");

    assertThat(work(again)).isEqualTo("backdated");
    assertThat(again.revision().doubts())
        .singleElement()
        .asString()
        .contains("may be backdated", seen, ada.git("rev-parse", "HEAD"));
    assertThat(work(only("Ada,ada," + seen))).isEqualTo("seen");
  }

  @Test
  void soIsWorkInARepositoryThatWasEmpty() throws Exception {
    only("Ada,ada");
    ada.commit("01", "backdated");

    assertThat(only("Ada,ada").revision().doubts()).singleElement().asString().contains("was none");
  }

  @Test
  void newWorkBeforeTheDeadlineHasPassedIsNoSign() throws Exception {
    deadline = Optional.of(Deadline.parse("2999-01-01", ZoneOffset.UTC));
    ada.commit("01", "first");
    only("Ada,ada");
    ada.commit("02", "second");

    assertThat(only("Ada,ada").revision().doubts()).isNull();
  }

  @Test
  void aCommitOnTopOfALateOneIsASign() throws Exception {
    String late = ada.commit("12", "late");
    ada.commit("09");

    assertThat(only("Ada,ada").revision().doubts())
        .singleElement()
        .asString()
        .contains(late.substring(0, 12));
  }

  @Test
  void aFolderOfClonesGoesByEachOriginsDefaultBranch() throws Exception {
    ada.commit("01", "in time");
    ada.commit("12", "late");
    for (String clone : List.of("plain", "detached", "ahead")) {
      ada.git("clone", "-q", ".", "../class/" + clone);
    }
    ada.git("clone", "-q", "--bare", ".", "../class/bare");
    ada.git("clone", "-q", "--depth=1", "file://" + ada.folder, "../class/shallow");
    ada.git("-C", "../class/detached", "checkout", "-q", "--orphan", "other");
    repository("class/ahead").commit("13", "never pushed");
    AtomicFile.write(root.resolve("class/folder/monty.c"), "no clone".getBytes(UTF_8));

    List<Submission> all = open("class");

    assertThat(all)
        .map(each -> each.student().name() + ": " + work(each))
        .containsExactly(
            "ahead: in time",
            "bare: in time",
            "detached: in time",
            "folder: no clone",
            "plain: in time",
            "shallow: refused: it is a shallow clone, whose history does not go back to the deadline");
    assertThat(all.get(0).later().map(each -> work(each))).contains("never pushed");
    assertThat(warnings).singleElement().asString().endsWith("is no git clone: folder");

    ada.git("-C", "../class/shallow", "fetch", "-q", "--unshallow");
    assertThat(work(open("class").get(5))).isEqualTo("in time");
  }

  @Test
  void withNoDeadlineAClonesFilesAreGradedAsTheyLie() throws Exception {
    deadline = Optional.empty();
    StudentRepository clone = repository("class/ada");
    clone.commit("01", "committed");
    clone.write("monty.c", "edited");

    assertThat(open("class"))
        .singleElement()
        .matches(each -> work(each).equals("edited") && each.revision().commit() == null);
  }
}
