package monty.bench;

import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.Predicate;
import monty.grader.result.SubmissionResult;
import monty.grader.text.Digest;

/** Finds the fixes in students' histories, by grading both sides of each small edit. */
final class History {
  private static final int SHORT_ID = 7;

  /** By the repository's name and the commit's short id. */
  private final Map<String, Edit> edits = new LinkedHashMap<>();

  /** One edit often begins where another ends, and that version is graded once. */
  private final Map<String, String> versionByDigest = new HashMap<>();

  private final Map<String, Map<String, byte[]>> versions = new LinkedHashMap<>();

  /** Takes the small edits among a repository's commits, if their names are wanted. */
  void add(Repository repository, Predicate<String> wanted) throws IOException {
    for (Repository.Commit commit : repository.commits()) {
      String name = repository.name() + "@" + commit.id().substring(0, SHORT_ID);
      if (wanted.test(name)) {
        Edit.between(repository.sources(commit.parent()), repository.sources(commit.id()))
            .ifPresent(edit -> add(name, edit));
      }
    }
  }

  private void add(String name, Edit edit) {
    edits.put(name, edit);
    versions.put(nameOf(edit.before(), name + "-before"), edit.before());
    versions.put(nameOf(edit.after(), name + "-after"), edit.after());
  }

  private String nameOf(Map<String, byte[]> files, String ifNew) {
    Digest digest = new Digest();
    files.forEach((path, content) -> digest.add(path).add(content));
    return versionByDigest.computeIfAbsent(digest.finish(), first -> ifNew);
  }

  List<String> edits() {
    return List.copyOf(edits.keySet());
  }

  int versions() {
    return versions.size();
  }

  /** Every version and its report go into the folder. */
  List<Fix> fixes(Grader grader, Path folder) throws IOException {
    Map<String, Grader.Graded> graded = grader.grade(versions, folder);
    Marks marks = new Marks(grader.suite());
    List<Fix> fixes = new ArrayList<>();
    edits.forEach(
        (name, edit) ->
            Fix.of(
                    name,
                    edit,
                    resultOf(edit.before(), graded),
                    resultOf(edit.after(), graded),
                    marks)
                .ifPresent(fixes::add));
    return fixes;
  }

  private SubmissionResult resultOf(Map<String, byte[]> files, Map<String, Grader.Graded> graded) {
    return Objects.requireNonNull(graded.get(nameOf(files, ""))).result();
  }
}
