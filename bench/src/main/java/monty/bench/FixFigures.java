package monty.bench;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.TreeSet;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import monty.grader.result.Points;
import monty.grader.result.Problem;
import monty.grader.text.BadInput;
import monty.grader.text.Visible;

/** The table of the history benchmark, and the list of what lies behind it. */
final class FixFigures {
  private FixFigures() {}

  static List<String> table(List<Fix> fixes) {
    return List.of(
        row("A problem goes away", fixes, fix -> !fix.gone().isEmpty()),
        row("  exactly one", fixes, fix -> fix.gone().size() == 1),
        row("  placed in the edited function", fixes, Fix::wasPointedAt),
        row("  both", fixes, fix -> fix.gone().size() == 1 && fix.wasPointedAt()),
        row("  a task that was not attempted", fixes, Fix::writesATask),
        row("The score rises", fixes, fix -> fix.gain() > Marks.ROUNDING),
        row("  stays", fixes, fix -> Math.abs(fix.gain()) <= Marks.ROUNDING),
        row("  falls", fixes, fix -> fix.gain() < -Marks.ROUNDING));
  }

  static List<String> listing(List<Fix> fixes) {
    List<String> lines = new ArrayList<>();
    for (Fix fix : fixes) {
      CFunction edited = fix.function();
      lines.add(
          "%s edits %s in %s, and gains %s points"
              .formatted(fix.name(), edited.name(), edited.file(), Points.format(fix.gain())));
      if (!fix.wasPointedAt()) {
        lines.add("  ! No problem that goes away was placed there");
      }
      fix.gone().forEach(problem -> lines.add("  - " + describe(problem)));
      fix.fresh().forEach(problem -> lines.add("  + " + describe(problem)));
    }
    return lines;
  }

  /** Returns the names of the fixes in a listing. */
  static Set<String> namesIn(Path listing) throws IOException {
    if (!Files.isRegularFile(listing)) {
      throw new BadInput(listing, "no such file");
    }
    return Visible.decode(Files.readAllBytes(listing))
        .lines()
        .filter(line -> !line.isBlank() && !line.startsWith(" "))
        .map(line -> line.replaceFirst(" edits .*", ""))
        .collect(Collectors.toCollection(TreeSet::new));
  }

  private static String describe(Problem problem) {
    String at = problem.evidence().at();
    return problem.title() + (at == null ? "" : " (at " + at + ")");
  }

  private static String row(String label, List<Fix> fixes, Predicate<Fix> counts) {
    return "  %-34s%14s"
        .formatted(label, Figures.share(fixes.stream().filter(counts).count(), fixes.size()));
  }
}
