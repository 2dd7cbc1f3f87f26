package monty.grader.classroom;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import monty.grader.gradebook.Adjustments;
import monty.grader.gradebook.AssignedAdjustments;
import monty.grader.result.Adjustment;
import monty.grader.result.AdjustmentFile;
import monty.grader.result.OwnedAdjustment;
import monty.grader.result.Student;
import org.jspecify.annotations.Nullable;

/**
 * Decides whose adjustments count: those of the teacher's file; or else the shards', unless the
 * output folder has already seen them; or else the output folder's own.
 */
final class AdjustmentSource {
  private final Optional<Adjustments> file;
  private final List<EarlierReport> inFolder = new ArrayList<>();
  private final List<EarlierReport> carried;

  /** The ids of the files that the folder has had, its present one first. */
  private final Set<String> seen = new LinkedHashSet<>();

  private final List<String> ofShards;

  /** {@code earlier} are the folder's reports of this assignment, the newest first. */
  AdjustmentSource(
      Optional<Adjustments> file, List<EarlierReport> earlier, List<EarlierReport> shards) {
    this.file = file;
    for (EarlierReport report : earlier) {
      AdjustmentFile remembered = report.header().adjustments();
      if (remembered != null || report.header().selection().caseSample() == null) {
        inFolder.add(report);
        report.adjustmentsId().ifPresent(seen::add);
      }
      // An earlier release's report has only its own students' rows, so older ones count too.
      if (remembered != null) {
        seen.addAll(remembered.replaced());
        break;
      }
    }
    ofShards =
        shards.stream()
            .flatMap(shard -> shard.adjustmentsId().stream())
            .distinct()
            .sorted()
            .toList();
    carried = file.isPresent() ? List.of() : seen.containsAll(ofShards) ? inFolder : shards;
  }

  /** Hands them over, and returns a sentence for each one that is carried from a report. */
  List<String> addTo(AssignedAdjustments assigned) {
    file.ifPresent(given -> given.rows().forEach(assigned::add));
    List<String> sentences = new ArrayList<>();
    Set<String> newer = new HashSet<>();
    // One shard may know whom a former folder's name meant, while another keeps the row unplaced.
    Set<String> placed =
        carried.stream()
            .flatMap(report -> report.people().adjustments.stream())
            .filter(each -> each.owner() != null)
            .map(each -> each.adjustment().student())
            .collect(Collectors.toSet());
    for (EarlierReport report : carried) {
      // Each shard has the rows that are for everyone.
      boolean hasEveryones = !assigned.ofEveryone().isEmpty();
      for (OwnedAdjustment each : report.people().adjustments) {
        if (hasEveryones && each.adjustment().forEveryone()) {
          continue;
        }
        Student owner = each.owner();
        if (owner == null
            ? !placed.contains(each.adjustment().student())
            : !newer.contains(owner.source())) {
          assigned.carry(each, report.people());
          String row = each.adjustment().describeRow();
          sentences.add(
              "carried over from " + report.folder() + ", until --adjust replaces it: " + row);
        }
      }
      if (report.header().adjustments() == null) {
        report.results().keySet().forEach(student -> newer.add(student.source()));
      }
    }
    return sentences;
  }

  /** Whether the folder already had this score or appeal for this student. */
  boolean wasSetBefore(Adjustment row) {
    return inFolder.stream()
        .flatMap(report -> report.people().adjustments.stream())
        .map(OwnedAdjustment::adjustment)
        .filter(each -> each.overrides() && Objects.equals(each.task(), row.task()))
        .anyMatch(each -> each.setting() == row.setting() && each.student().equals(row.student()));
  }

  /** Returns what the new report must remember, or null if there have never been adjustments. */
  @Nullable AdjustmentFile remember(List<OwnedAdjustment> unassigned) {
    Stream<String> ofCarried = carried.stream().flatMap(report -> report.adjustmentsId().stream());
    String id = file.map(this::idOf).or(ofCarried.sorted()::findFirst).orElse(null);
    Set<String> others = new LinkedHashSet<>(seen);
    others.addAll(ofShards);
    others.remove(id);
    return id == null ? null : new AdjustmentFile(id, List.copyOf(others), unassigned);
  }

  /** A file that a folder had once, and is given again after another, counts as a new version. */
  private String idOf(Adjustments given) {
    return seen.stream()
        .limit(1)
        .filter(present -> present.startsWith(given.digest()))
        .findFirst()
        .orElse(given.digest() + "-" + (seen.size() + 1));
  }
}
