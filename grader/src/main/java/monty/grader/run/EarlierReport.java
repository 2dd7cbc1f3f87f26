package monty.grader.run;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import monty.grader.report.json.JsonReport;
import monty.grader.report.json.ReportReader;
import monty.grader.result.Brief;
import monty.grader.result.Header;
import monty.grader.text.BadInput;

/**
 * What a report in the output folder said.
 *
 * @param results by their source; read only where sources were graded
 */
record EarlierReport(Header header, Map<String, Brief> results) {
  /** Returns nothing if there is none that can be read. */
  static Optional<EarlierReport> in(Path folder) {
    if (!Files.exists(folder.resolve(JsonReport.FILE))) {
      return Optional.empty();
    }
    try (ReportReader reader = new ReportReader(folder)) {
      Map<String, Brief> results = new HashMap<>();
      if (reader.header().subject().hasSources()) {
        reader.skim().forEach(brief -> results.put(brief.source(), brief));
      }
      return Optional.of(new EarlierReport(reader.header(), results));
    } catch (BadInput e) {
      return Optional.empty();
    }
  }

  /** Whether it is a class's, with results that this run would not give again. */
  boolean outlasts(Header next, Set<String> sources) {
    return header.subject() == Header.Subject.CLASS
        && (next.subject() != Header.Subject.CLASS || !sources.containsAll(results.keySet()));
  }
}
