package monty.grader.gradebook;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import monty.grader.result.Adjustment;
import monty.grader.result.OwnedAdjustment;
import monty.grader.result.Points;
import monty.grader.result.Student;

/** Gives each adjustment to the students whom it means, under whatever name their work now has. */
public final class AssignedAdjustments {
  private final ClassList list;
  private final NameLookup names;
  private final double ceiling;
  private final List<EarlierClass> history;
  private final Map<Student, List<Adjustment>> bySubmission = new LinkedHashMap<>();
  private final List<Adjustment> ofEveryone = new ArrayList<>();
  private final List<Unassigned> unassigned = new ArrayList<>();
  private final Set<String> remarks = new LinkedHashSet<>();

  /** An adjustment without a submission. Its people may still have rows in the gradebook. */
  private record Unassigned(OwnedAdjustment kept, List<Author> people, String doubt) {}

  /** {@code history} is asked, in order, about a name that fits no submission of the class. */
  public AssignedAdjustments(ClassList list, List<EarlierClass> history, double ceiling) {
    this.ceiling = ceiling;
    this.list = list;
    this.history = history;
    names = new NameLookup(list);
  }

  /** Adds a row of the teacher's file. */
  public void add(Adjustment row) {
    if (row.forEveryone()) {
      ofEveryone.add(row);
      return;
    }
    NameLookup.Found found = names.find(row.student());
    if (found.hasSubmission()) {
      give(row, found.people(), list);
      if (names.isTeamAndMember(row.student(), found)) {
        remarks.add(
            "'"
                + row.student()
                + "' is the name of a team's submission and of a member, and is taken for the whole team; for the member alone, give another name, id or e-mail of theirs");
      }
      return;
    }
    for (EarlierClass earlier : history) {
      List<Author> people = earlier.named(row.student());
      if (!people.isEmpty()) {
        give(row, people, earlier.list);
        return;
      }
    }
    unassigned.add(new Unassigned(new OwnedAdjustment(row, null), found.people(), found.doubt()));
  }

  /** Adds an adjustment of an earlier report. */
  public void carry(OwnedAdjustment owned, EarlierClass from) {
    List<Author> people = from.peopleOf(owned);
    if (people.isEmpty()) {
      add(owned.adjustment());
    } else {
      give(owned.adjustment(), people, from.list);
    }
  }

  private void give(Adjustment row, List<Author> people, ClassList theirs) {
    List<Author> present = new ArrayList<>();
    List<Author> missing = new ArrayList<>();
    for (Author author : people) {
      list.counterpart(author, theirs).ifPresentOrElse(present::add, () -> missing.add(author));
    }
    for (Map.Entry<Student, List<Author>> own : bySubmission(present).entrySet()) {
      Student submission = own.getKey();
      // What was one member's own stays so, though this run may not know of the others.
      boolean secret = row.alone() && people.stream().anyMatch(each -> isBy(each, submission));
      boolean whole = !secret && own.getValue().containsAll(list.listedFor(submission));
      copies(row, own.getValue(), whole).forEach(copy -> assign(copy, submission));
    }
    bySubmission(missing).forEach((owner, some) -> keep(row, owner, some, theirs));
  }

  /** Keeps a row whose people have no submission now. */
  private void keep(Adjustment row, Student owner, List<Author> people, ClassList theirs) {
    Optional<Student> team =
        names.find(owner.source()).people().stream()
            .map(Author::submission)
            .filter(Objects::nonNull)
            .findFirst();
    if (row.alone() && team.filter(same -> !list.hasNamedAuthors(same)).isPresent()) {
      // Without the roster this run does not know the team's members.
      copies(row, people, false).forEach(copy -> assign(copy, team.get()));
      return;
    }
    boolean whole = !row.alone() && people.containsAll(theirs.authorsOf(owner));
    for (Adjustment copy : copies(row, people, whole)) {
      List<Author> concerned =
          people.stream().filter(each -> whole || each.person().equals(copy.member())).toList();
      unassigned.add(
          new Unassigned(
              new OwnedAdjustment(copy, owner), concerned, "no longer has one submission"));
    }
  }

  private static List<Adjustment> copies(Adjustment row, List<Author> people, boolean whole) {
    return whole
        ? List.of(row.forMember(null))
        : people.stream().map(each -> row.forMember(each.person())).toList();
  }

  private void assign(Adjustment adjustment, Student submission) {
    bySubmission.computeIfAbsent(submission, first -> new ArrayList<>()).add(adjustment);
  }

  private static boolean isBy(Author author, Student submission) {
    return author.submission() != null && author.submission().source().equals(submission.source());
  }

  private static Map<Student, List<Author>> bySubmission(List<Author> people) {
    Function<Author, Student> work = each -> Objects.requireNonNull(each.submission());
    return people.stream()
        .distinct()
        .collect(Collectors.groupingBy(work, LinkedHashMap::new, Collectors.toList()));
  }

  public List<Adjustment> of(Student submission) {
    List<Adjustment> own = bySubmission.getOrDefault(submission, List.of());
    return Stream.concat(ofEveryone.stream(), own.stream()).toList();
  }

  public List<Adjustment> ofEveryone() {
    return ofEveryone;
  }

  /** Returns those that belong to no submission, which a later run may yet need. */
  public List<OwnedAdjustment> unassigned() {
    return unassigned.stream().map(Unassigned::kept).toList();
  }

  /** Returns the grades that were set for people who handed in nothing, by their rows. */
  public Map<Integer, Double> gradesWithoutWork() {
    Map<Integer, Double> grades = new HashMap<>();
    for (Map.Entry<Integer, List<Adjustment>> row : byRow().entrySet()) {
      Adjustment.apply(row.getValue(), Optional.empty(), ceiling)
          .ifPresent(grade -> grades.put(row.getKey(), grade));
    }
    return grades;
  }

  /** Returns a sentence for each adjustment that changes no grade, or may mean someone else. */
  public List<String> doubts() {
    Set<Integer> graded = gradesWithoutWork().keySet();
    List<String> doubts = new ArrayList<>(remarks);
    for (Unassigned each : unassigned) {
      Adjustment row = each.kept().adjustment();
      if (Collections.disjoint(unclaimedRows(each), graded)) {
        String doubt = "'" + row.student() + "' " + each.doubt();
        doubts.add(doubt + ", so this is not applied: " + row.describe());
      }
    }
    return doubts;
  }

  /** Returns a sentence about two rows that set the same thing differently, if any do. */
  public Optional<String> conflict() {
    List<List<Adjustment>> students = new ArrayList<>(List.of(ofEveryone));
    students.addAll(bySubmission.values());
    students.addAll(byRow().values());
    for (List<Adjustment> rows : students) {
      Map<List<?>, Adjustment> set = new HashMap<>();
      for (Adjustment row : rows.stream().filter(Adjustment::overrides).toList()) {
        Adjustment rival = set.put(Arrays.asList(row.forEveryone(), row.member(), row.task()), row);
        if (rival != null && rival.setting() != row.setting()) {
          String what = row.task() == null ? "scores: " : "points for " + row.task() + ": ";
          return Optional.of(
              "one student has several " + what + setting(rival) + " and " + setting(row));
        }
      }
    }
    return Optional.empty();
  }

  private static String setting(Adjustment row) {
    return Points.format(row.setting()) + " for '" + row.student() + "'";
  }

  private Map<Integer, List<Adjustment>> byRow() {
    Map<Integer, List<Adjustment>> byRow = new HashMap<>();
    for (Author absent : list.withoutWork()) {
      byRow.put(absent.row().orElseThrow(), new ArrayList<>(ofEveryone));
    }
    for (Unassigned each : unassigned) {
      for (int row : unclaimedRows(each)) {
        byRow.computeIfAbsent(row, first -> new ArrayList<>()).add(each.kept().adjustment());
      }
    }
    return byRow;
  }

  private List<Integer> unclaimedRows(Unassigned adjustment) {
    return adjustment.people().stream()
        .filter(author -> list.matching(author).stream().noneMatch(each -> each.row().isPresent()))
        .flatMap(author -> author.row().stream())
        .toList();
  }
}
