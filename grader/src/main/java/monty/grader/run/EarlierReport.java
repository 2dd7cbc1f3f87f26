package monty.grader.run;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import monty.grader.report.json.JsonReport;
import monty.grader.report.json.ReportReader;
import monty.grader.result.Brief;
import monty.grader.result.Header;
import monty.grader.result.Student;
import monty.grader.text.BadInput;

/**
 * What a report in the output folder said.
 *
 * @param results by their source
 */
record EarlierReport(Header header, Map<String, Brief> results) {
  /** Returns nothing if there is none that can be read. */
  static Optional<EarlierReport> in(Path folder) {
    if (!Files.exists(folder.resolve(JsonReport.FILE))) {
      return Optional.empty();
    }
    try (ReportReader reader = new ReportReader(folder)) {
      Map<String, Brief> results = new HashMap<>();
      reader.skim().forEach(brief -> results.put(brief.source(), brief));
      return Optional.of(new EarlierReport(reader.header(), results));
    } catch (BadInput e) {
      return Optional.empty();
    }
  }

  /** Whether it is a class's, with results that this run would not give again. */
  boolean outlasts(Header next, List<Student> students) {
    boolean sameClass =
        next.subject() == Header.Subject.CLASS
            && students.stream()
                .map(Student::source)
                .collect(Collectors.toSet())
                .containsAll(results.keySet());
    return header.subject() == Header.Subject.CLASS
        && !(sameClass && (next.filter() == null || header.filter() != null));
  }

  /**
   * Returns the last results of the same kind of run, even if a recheck has put them aside since.
   */
  static Map<String, Brief> comparable(Header next, Path out, Optional<EarlierReport> latest) {
    Map<String, Brief> results = new HashMap<>();
    Stream<EarlierReport> kept =
        next.subject() == Header.Subject.CLASS
            ? OutputFolder.keptClasses(out).stream().flatMap(folder -> in(folder).stream())
            : Stream.empty();
    Stream.concat(latest.stream(), kept)
        .filter(
            report ->
                report.header.subject() == next.subject()
                    && Objects.equals(report.header.filter(), next.filter()))
        .forEach(report -> report.results.forEach(results::putIfAbsent));
    return results;
  }
}
