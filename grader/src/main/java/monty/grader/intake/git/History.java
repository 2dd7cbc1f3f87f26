package monty.grader.intake.git;

import java.time.Instant;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.NavigableMap;
import java.util.Optional;
import java.util.Queue;
import java.util.Set;
import java.util.TreeMap;
import java.util.function.BinaryOperator;
import java.util.regex.MatchResult;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import monty.grader.text.Words;

/** A repository's commits, and where its branches stood at each fetch. */
final class History {
  static final String FORMAT = "%H %T %ct %P:%<(100,trunc)%s";

  private static final Pattern COMMIT =
      Pattern.compile("(\\w+) (\\w+) ([0-9]{0,11})\\S* ([\\w ]*):([^\n]*)");
  private static final Pattern REF = Pattern.compile("(\\w+) refs/fetched/([0-9]+)/([^\n]+)");
  private static final Pattern MERGE =
      Pattern.compile("Merge (?:remote-tracking )?branch '(?:origin/)?([^']+)'");

  /** The time of the fetch that has just been made. */
  final Instant latest;

  private final Map<String, Commit> commits = new HashMap<>();

  /** The tips of each fetch, by names such as HEAD, heads/main and origin/main. */
  private final NavigableMap<Instant, Map<String, Commit>> fetches = new TreeMap<>();

  /** Its {@code date} is the committer's, which is whatever the student's machine said. */
  record Commit(String id, String tree, Instant date, List<String> parents, String subject) {}

  /** Reads the times of the fetches, and what {@code for-each-ref} and {@code rev-list} printed. */
  History(List<String> times, String refs, String log) {
    for (MatchResult line : COMMIT.matcher(log).results().toList()) {
      Instant date = Instant.ofEpochSecond(Long.parseLong("0" + line.group(3)));
      List<String> parents = Words.of(line.group(4));
      commits.put(
          line.group(1), new Commit(line.group(1), line.group(2), date, parents, line.group(5)));
    }
    times.forEach(time -> fetches.put(Instant.ofEpochMilli(Long.parseLong(time)), new TreeMap<>()));
    for (MatchResult ref : REF.matcher(refs).results().toList()) {
      Map<String, Commit> tips = fetches.get(Instant.ofEpochMilli(Long.parseLong(ref.group(2))));
      if (tips != null && commits.containsKey(ref.group(1))) {
        tips.put(ref.group(3), commits.get(ref.group(1)));
      }
    }
    latest = Instant.ofEpochMilli(Long.parseLong(times.get(times.size() - 1)));
  }

  Optional<Instant> firstFetchAfter(Instant time) {
    return Optional.ofNullable(fetches.higherKey(time));
  }

  /** Returns the one commit whose id starts so. Like git, it wants four digits. */
  Optional<Commit> find(String start) {
    List<Commit> found =
        commits.values().stream()
            .filter(each -> each.id.startsWith(start.toLowerCase(Locale.ROOT)))
            .toList();
    return found.size() == 1 && start.length() >= 4 ? Optional.of(found.get(0)) : Optional.empty();
  }

  /** Returns the tips by name. Of a clone's own branch and its origin's, the newer counts. */
  Map<String, Commit> branches(Instant fetch) {
    Map<String, Commit> branches = new TreeMap<>();
    BinaryOperator<Commit> newer = BinaryOperator.maxBy(Comparator.comparing(Commit::date));
    tips(fetch)
        .forEach((ref, tip) -> branches.merge(ref.substring(ref.indexOf('/') + 1), tip, newer));
    branches.remove("HEAD");
    return branches;
  }

  /**
   * Returns the tip of a branch. With no name, that of the default one, or else of the only one.
   */
  Optional<Commit> tip(Instant fetch, String name) {
    Map<String, Commit> branches = branches(fetch);
    if (!name.isEmpty()) {
      return Optional.ofNullable(branches.get(name));
    }
    Map<String, Commit> tips = tips(fetch);
    // A clone's own HEAD is only what is checked out.
    Commit ofOrigin = tips.get("origin/HEAD");
    for (Map.Entry<String, Commit> branch : branches.entrySet()) {
      if (ofOrigin != null && ofOrigin.equals(tips.get("origin/" + branch.getKey()))) {
        return Optional.of(branch.getValue());
      }
    }
    Commit only = branches.size() == 1 ? branches.values().iterator().next() : null;
    return Optional.ofNullable(tips.getOrDefault("HEAD", only));
  }

  /**
   * Returns the commits that a branch has pointed at, the newest first. Those of a side branch are
   * not among them. But if a merge says that it took in this very branch, as that of {@code git
   * pull} does, then the second parent is what the server had.
   */
  List<Commit> line(Instant fetch, Commit tip) {
    Map<String, Commit> branches = branches(fetch);
    List<Commit> line = new ArrayList<>();
    for (Commit commit = tip; commit != null; ) {
      line.add(commit);
      Matcher merge = MERGE.matcher(commit.subject);
      boolean pulled =
          commit.parents.size() > 1
              && merge.lookingAt()
              && tip.equals(branches.get(merge.group(1)));
      commit = commit.parents.isEmpty() ? null : commits.get(commit.parents.get(pulled ? 1 : 0));
    }
    return line;
  }

  List<Commit> parentsOf(Commit commit) {
    return commit.parents.stream().filter(commits::containsKey).map(commits::get).toList();
  }

  /** Returns it with all that it was built on. */
  Set<Commit> ancestry(Commit commit) {
    Set<Commit> found = new LinkedHashSet<>();
    Queue<Commit> left = new ArrayDeque<>(List.of(commit));
    while (!left.isEmpty()) {
      Commit next = left.remove();
      if (found.add(next)) {
        left.addAll(parentsOf(next));
      }
    }
    return found;
  }

  private Map<String, Commit> tips(Instant fetch) {
    return fetches.getOrDefault(fetch, Map.of());
  }
}
