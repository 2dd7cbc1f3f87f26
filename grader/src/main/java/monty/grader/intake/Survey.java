package monty.grader.intake;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import monty.grader.build.Project;
import monty.grader.result.Student;
import monty.grader.text.Digest;
import monty.grader.text.Refusal;
import monty.grader.text.Words;

/**
 * What a first reading of a submission shows.
 *
 * @param digest of its files
 * @param passedOver what will not be graded, each with the reason
 * @param mains how many of its C files define main
 * @param folders how many of its folders hold C files
 * @param hasRoot whether one of those holds all the others, as in one project
 */
record Survey(
    String digest,
    List<String> passedOver,
    boolean lacksCode,
    long mains,
    int folders,
    boolean hasRoot) {
  private static final int MOST_IN_A_PROJECT = 8;

  static Survey of(Submission submission) {
    Submission.Contents contents;
    try {
      contents = submission.open();
    } catch (Refusal | RuntimeException | LinkageError | VirtualMachineError e) {
      // Whoever reads it next will meet the same, and say why.
      return new Survey(Student.NO_WORK, List.of(), false, 0, 0, false);
    }
    Map<String, byte[]> files = contents.files();
    List<String> passedOver = new ArrayList<>(contents.passedOver());
    Optional<Project> graded = Project.in(files);
    List<String> rivals = graded.map(Project::rivals).orElse(List.of());
    if (!rivals.isEmpty()) {
      passedOver.add(
          Words.firstOf(rivals, 5) + ", as " + graded.orElseThrow().name() + " is graded");
    }
    List<Project> all = Project.allIn(files);
    List<String> folders =
        all.stream().map(each -> each.folder().equals(".") ? "" : each.folder() + "/").toList();
    return new Survey(
        files.isEmpty() || contents.obstacle().isPresent()
            ? Student.NO_WORK
            : new Digest().add(files).finish(),
        passedOver,
        all.stream().allMatch(Project::isBlank),
        all.stream().flatMap(each -> each.sources().stream().filter(each::hasMain)).count(),
        folders.size(),
        folders.stream()
            .anyMatch(top -> folders.stream().allMatch(other -> other.startsWith(top))));
  }

  /**
   * Whether it looks like a section or a year, and not one student's work, which may have an old
   * copy or a test beside the program.
   */
  boolean looksLikeAClass() {
    return programs() > (hasRoot ? MOST_IN_A_PROJECT : 2);
  }

  /** Whether these look like the few entries of a folder of years, each with several programs. */
  static boolean lookLikeYears(List<Survey> all) {
    return all.stream().allMatch(each -> each.programs() >= Math.max(2, all.size()));
  }

  private long programs() {
    return mains > 0 ? mains : folders;
  }

  String describe() {
    return mains > 0 ? mains + " files that have a main" : folders + " folders of C files";
  }
}
