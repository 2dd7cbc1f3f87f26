package monty.grader.intake.git;

import java.io.IOException;
import java.time.Instant;
import java.time.ZoneId;
import java.time.ZoneOffset;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import monty.grader.intake.Submission;
import monty.grader.intake.git.History.Commit;
import monty.grader.result.Revision;
import monty.grader.text.ArchiveNames;
import monty.grader.text.Refusal;
import monty.grader.text.Words;
import org.jspecify.annotations.Nullable;

/** Chooses the commit that an entry is graded by, and says what a teacher should know of that. */
final class CommitChooser {
  /** Each costs a walk through the history, and a repository may have any number. */
  private static final int MAX_BRANCHES = 50;

  private final Mirror mirror;
  private final History history;
  private final Entry entry;
  private final Instant deadline;
  private final ZoneId zone;

  CommitChooser(Mirror mirror, History history, Entry entry, Optional<Deadline> deadline) {
    this.mirror = mirror;
    this.history = history;
    this.entry = entry;
    this.deadline = deadline.map(given -> given.time().toInstant()).orElse(Instant.MAX);
    zone = deadline.map(given -> given.time().getZone()).orElse(ZoneOffset.UTC);
  }

  /** Returns the work that is to be graded, with the newest commit as its later work. */
  Submission submission() throws IOException {
    Optional<Commit> chosen;
    try {
      chosen = chosen();
    } catch (Refusal e) {
      return Submission.refused(entry.student(), e.reason());
    }
    String none =
        newest().isEmpty()
            ? "it has no commit on its default branch"
            : "it has no commit by the deadline";
    Submission work =
        chosen.isPresent() ? submissionOf(chosen.get()) : missing(none, otherWork(Set.of(), null));
    boolean dated = !deadline.equals(Instant.MAX) && chosen.filter(this::isInTime).isPresent();
    work.setRevision(revisionOf(chosen, doubts(chosen)), dated);

    Optional<Commit> newer =
        newest().filter(commit -> chosen.isEmpty() || addsTo(chosen.get(), commit));
    if (newer.isPresent()) {
      Submission later = submissionOf(newer.get());
      later.setRevision(revisionOf(newer, List.of()), false);
      work.setLater(later);
    }
    return work;
  }

  /** Returns the commit that the list pins, or else the last one by the deadline. */
  private Optional<Commit> chosen() throws Refusal {
    if (!entry.commit().isEmpty()) {
      Optional<Commit> pinned = history.find(entry.commit());
      if (pinned.isEmpty()) {
        throw new Refusal("its repository has no commit with the id " + entry.commit());
      }
      return pinned;
    }
    if (!entry.branch().isEmpty() && newest().isEmpty()) {
      throw new Refusal("its repository has no branch " + entry.branch());
    }
    Optional<Commit> last = lastInTime(history.latest);
    if (last.isEmpty() && mirror.isShallow()) {
      throw new Refusal("it is a shallow clone, whose history does not go back to the deadline");
    }
    return last;
  }

  private boolean addsTo(Commit graded, Commit other) {
    return !other.tree().equals(graded.tree()) && !history.ancestry(graded).contains(other);
  }

  private Optional<Commit> newest() {
    return history.tip(history.latest, entry.branch());
  }

  private Revision revisionOf(Optional<Commit> commit, List<String> doubts) {
    return new Revision(
        commit.map(Commit::id).orElse(null),
        commit.map(Commit::date).map(this::format).orElse(null),
        doubts.isEmpty() ? null : doubts);
  }

  /** A commit without C earns nothing, unless the C may be where the grader does not look. */
  private Submission submissionOf(Commit commit) throws IOException {
    Mirror.Tree tree;
    try {
      tree = mirror.list(commit);
    } catch (Refusal e) {
      return Submission.refused(entry.student(), e.reason());
    }
    boolean hasWork =
        tree.files().stream().anyMatch(file -> file.endsWith(".c") || ArchiveNames.isArchive(file));
    List<String> elsewhere = new ArrayList<>();
    for (String submodule : tree.submodules()) {
      elsewhere.add("the submodule " + submodule + ", which is not fetched");
    }
    if (!hasWork || isInTime(commit)) {
      elsewhere.addAll(otherWork(history.ancestry(commit), hasWork ? commit : null));
    }
    if (tree.files().isEmpty() || (!hasWork && !elsewhere.isEmpty())) {
      return missing("its commit " + shortId(commit) + " has no C file", elsewhere);
    }
    List<String> notes = elsewhere.isEmpty() ? List.of() : List.of(Words.firstOf(elsewhere, 5));
    return Submission.ofTar(
        entry.student().passingOver(notes), "commit " + shortId(commit), mirror.tarOf(commit));
  }

  private Submission missing(String what, List<String> elsewhere) {
    String hint = elsewhere.isEmpty() ? "" : "; the work may be in " + Words.firstOf(elsewhere, 5);
    return Submission.missing(entry.student(), what + hint);
  }

  /**
   * Names work on other branches: what is in time and newer than the work that was found, or, if
   * none was, anything.
   */
  private List<String> otherWork(Set<Commit> graded, @Nullable Commit found) {
    if (!entry.branch().isEmpty() || !entry.commit().isEmpty()) {
      return List.of();
    }
    Set<Commit> seen = new HashSet<>(graded);
    List<String> names = new ArrayList<>();
    for (Map.Entry<Commit, String> branch : otherBranches()) {
      Commit last =
          lastInTime(history.latest, branch.getKey())
              .filter(commit -> !graded.contains(commit))
              .orElse(branch.getKey());
      boolean matters = found == null || (isInTime(last) && last.date().isAfter(found.date()));
      if (matters && seen.add(last)) {
        names.add(
            branch.getValue() + ", with commit " + shortId(last) + " of " + format(last.date()));
      }
    }
    return names;
  }

  /** Returns the tips that are not on the graded branch's own line, with what to call them. */
  private List<Map.Entry<Commit, String>> otherBranches() {
    Map<Commit, String> tips = new LinkedHashMap<>();
    history.branches(history.latest).forEach((name, tip) -> tips.put(tip, "the branch " + name));
    List<Commit> line = newest().map(tip -> history.line(history.latest, tip)).orElse(List.of());
    for (Commit late : line.stream().filter(commit -> !isInTime(commit)).toList()) {
      history
          .parentsOf(late)
          .forEach(side -> tips.putIfAbsent(side, "a branch that was merged after the deadline"));
    }
    line.forEach(tips::remove);
    return tips.entrySet().stream()
        .sorted(Map.Entry.comparingByKey(Comparator.comparing(Commit::date).reversed()))
        .limit(MAX_BRANCHES)
        .toList();
  }

  /** Returns the signs that a commit was not there by the deadline, whatever its date says. */
  private List<String> doubts(Optional<Commit> chosen) {
    List<String> doubts = new ArrayList<>();
    Set<Commit> graded = chosen.map(history::ancestry).orElse(Set.of());
    Optional<Commit> late = graded.stream().filter(each -> !isInTime(each)).findFirst();
    if (late.isPresent()) {
      String message = "the graded commit includes %s, which is dated after the deadline: %s";
      doubts.add(message.formatted(shortId(late.get()), format(late.get().date())));
    }
    Instant fetch = history.firstFetchAfter(deadline).orElse(history.latest);
    Optional<Commit> seen = lastInTime(fetch);
    if (entry.commit().isEmpty() && !seen.map(Commit::tree).equals(chosen.map(Commit::tree))) {
      String message =
          "its work has changed since the deadline passed, and may be backdated: the last commit dated in time was %s at the fetch of %s, and is now %s. To grade another, pin it in a list's commit column";
      doubts.add(
          message.formatted(
              seen.map(Commit::id).orElse("none"),
              format(fetch),
              chosen.map(Commit::id).orElse("none")));
    }
    return doubts;
  }

  private Optional<Commit> lastInTime(Instant fetch) {
    return history.tip(fetch, entry.branch()).flatMap(tip -> lastInTime(fetch, tip));
  }

  private Optional<Commit> lastInTime(Instant fetch, Commit tip) {
    return history.line(fetch, tip).stream().filter(this::isInTime).findFirst();
  }

  private boolean isInTime(Commit commit) {
    return !commit.date().isAfter(deadline);
  }

  private String format(Instant time) {
    return Deadline.format(time, zone);
  }

  private static String shortId(Commit commit) {
    return Revision.shorten(commit.id());
  }
}
