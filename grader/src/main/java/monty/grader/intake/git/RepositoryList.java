package monty.grader.intake.git;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.TreeMap;
import monty.grader.result.Origin;
import monty.grader.result.Person;
import monty.grader.result.Student;
import monty.grader.text.BadInput;
import monty.grader.text.Table;
import monty.grader.text.Words;

/** Reads a teacher's table of students and their repositories. */
final class RepositoryList {
  private static final String EITHER = "commit or branch";

  private RepositoryList() {}

  static boolean isOne(Path path) {
    return !Files.isDirectory(path) && path.toString().matches("(?is).*\\.(csv|tsv|txt)");
  }

  /** Returns the entries of each repository: one, unless its rows ask for different commits. */
  static List<List<Entry>> read(Path file, List<String> warnings) {
    Table table =
        new Table(
            file, List.of("student", "repository"), List.of("commit", "branch", EITHER), warnings);
    if (!table.has("repository") || table.rows.isEmpty()) {
      throw new BadInput(
          file, "a list needs the columns student and repository, and a row for each student");
    }
    Map<String, Integer> rowOf = new HashMap<>();
    Map<String, List<Entry>> byRepository = new LinkedHashMap<>();
    for (int row : table.rows) {
      String name = Words.composed(table.cell(row, "student"));
      if (name.isEmpty()) {
        throw table.sheet.error(row, "it names no student");
      }
      Integer earlier = rowOf.put(name.toLowerCase(Locale.ROOT), row);
      if (earlier != null) {
        String advice = "; keep one row, or tell namesakes apart by an id or an e-mail";
        throw table.sheet.error(row, name + " is also in row " + (earlier + 1) + advice);
      }
      String text = table.cell(row, "repository");
      Address address =
          text.isEmpty()
              ? new Address("", name)
              : Address.of(text, file.toAbsolutePath().resolveSibling(""));
      String either = table.cell(row, EITHER);
      boolean isId = either.matches("\\p{XDigit}{7,}");
      String commit = table.cell(row, "commit") + (isId ? either : "");
      String branch = table.cell(row, "branch") + (isId ? "" : either);
      byRepository
          .computeIfAbsent(address.key(), first -> new ArrayList<>())
          .add(new Entry(Student.named(name), address, commit, branch));
    }
    return byRepository.values().stream().map(rows -> teams(rows, warnings)).toList();
  }

  /** It is enough that one member's row names the commit or the branch. */
  private static List<Entry> teams(List<Entry> rows, List<String> warnings) {
    Map<String, List<Entry>> byWish = new TreeMap<>();
    rows.forEach(
        row ->
            byWish
                .computeIfAbsent(row.commit() + row.branch(), first -> new ArrayList<>())
                .add(row));
    if (byWish.size() - (byWish.containsKey("") ? 1 : 0) <= 1) {
      return List.of(team(rows));
    }
    warnings.add(
        "the rows of "
            + rows.get(0).address()
            + " name different commits or branches, which are graded apart");
    return byWish.values().stream().map(RepositoryList::team).toList();
  }

  private static Entry team(List<Entry> rows) {
    List<String> names = rows.stream().map(row -> row.student().name()).sorted().toList();
    List<Person> members = names.stream().map(name -> new Person(name, null, null)).toList();
    Student team =
        Student.named(String.join(" & ", names))
            .withOrigin(Origin.of(Origin.IdKind.GENERAL, members.size() > 1 ? members : List.of()));
    Entry fullest = Collections.max(rows, Comparator.comparing(row -> row.commit() + row.branch()));
    return new Entry(team, fullest.address(), fullest.commit(), fullest.branch());
  }
}
