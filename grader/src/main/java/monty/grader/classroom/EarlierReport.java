package monty.grader.classroom;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import monty.grader.gradebook.Author;
import monty.grader.gradebook.ClassList;
import monty.grader.gradebook.EarlierClass;
import monty.grader.report.json.ReportReader;
import monty.grader.result.Adjustment;
import monty.grader.result.AdjustmentFile;
import monty.grader.result.Header;
import monty.grader.result.OwnedAdjustment;
import monty.grader.result.ResultSummary;
import monty.grader.result.Student;

/**
 * What a report said, whether it is in the output folder or a shard's.
 *
 * @param people its class as today's roster and gradebook know it, with its adjustments
 */
record EarlierReport(
    Path folder, Header header, Map<Student, ResultSummary> results, EarlierClass people) {
  /** Stands for the file of a release that gave it no id. */
  private static final String UNNAMED = "unnamed";

  static Optional<EarlierReport> in(Path folder, OutputOptions outputs) {
    return ReportReader.readEarlier(folder, reader -> of(folder, reader, outputs));
  }

  static EarlierReport read(Path folder, OutputOptions outputs) {
    try (ReportReader reader = new ReportReader(folder)) {
      return of(folder, reader, outputs);
    }
  }

  private static EarlierReport of(Path folder, ReportReader reader, OutputOptions outputs) {
    AdjustmentFile file = reader.header().adjustments();
    Map<Student, ResultSummary> results = new LinkedHashMap<>();
    List<OwnedAdjustment> adjustments = new ArrayList<>();
    for (ResultSummary result : reader.skim()) {
      results.put(result.student(), result);
      (file == null ? withoutOverridden(result.adjustmentsOrNone()) : result.adjustmentsOrNone())
          .forEach(each -> adjustments.add(new OwnedAdjustment(each, result.student())));
    }
    // The rows for everyone are taken once, from the header.
    adjustments.removeIf(each -> each.adjustment().forEveryone());
    adjustments.addAll(file == null ? List.of() : file.unassigned());
    ClassList list = outputs.classOf(List.copyOf(results.keySet()));
    return new EarlierReport(folder, reader.header(), results, new EarlierClass(list, adjustments));
  }

  /** An earlier release applied rows in order, so a score cancelled the student's rows above it. */
  private static List<Adjustment> withoutOverridden(List<Adjustment> rows) {
    List<Adjustment> left = new ArrayList<>();
    for (Adjustment row : rows) {
      left.removeIf(
          above ->
              row.replaces()
                  && above.alone() == row.alone()
                  && (!row.alone() || above.student().equals(row.student())));
      left.add(row);
    }
    return left;
  }

  /** Returns the id of its file of adjustments, if it was given one. */
  Optional<String> adjustmentsId() {
    if (header.adjustments() != null) {
      return Optional.of(header.adjustments().id());
    }
    return people.adjustments.isEmpty() ? Optional.empty() : Optional.of(UNNAMED);
  }

  /** Returns its result for someone of another list. */
  Optional<ResultSummary> resultOf(Author author, ClassList theirs) {
    Optional<Author> earlier = people.list.counterpart(author, theirs);
    return earlier.map(same -> results.get(same.submission()));
  }
}
