package monty.bench;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.function.ToDoubleFunction;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** The benchmark's table, with a column for each number of bugs, and one for pasted bugs. */
final class Figures {
  private static final List<Predicate<Mutant>> COLUMNS =
      List.of(ofSize(1), ofSize(2), ofSize(5), Mutant::isPasted);

  private final List<Mutant> mutants;
  private final List<String> rows = new ArrayList<>();

  /** A planted bug, and the problems that are expected to it. */
  private record Bug(Mutation mutation, List<Mutant.Told> problems) {
    boolean isPlaced() {
      return places().anyMatch(mutation.function()::holds);
    }

    boolean isMisplaced() {
      return places().findAny().isPresent() && !isPlaced();
    }

    private Stream<String> places() {
      return problems.stream().flatMap(problem -> problem.at().stream());
    }
  }

  private Figures(List<Mutant> mutants) {
    this.mutants = mutants;
  }

  static List<String> table(List<Mutant> mutants) {
    Figures table = new Figures(mutants);
    table.rows.add(row("", Stream.of("one bug", "two bugs", "five bugs", "pasted")));
    table.share(
        "Bugs that are exactly one problem", Figures::bugs, bug -> bug.problems.size() == 1);
    table.share("  several problems", Figures::bugs, bug -> bug.problems.size() > 1);
    table.share("  no problem", Figures::bugs, bug -> bug.problems.isEmpty());
    table.share("Bugs placed in their function", Figures::bugs, Bug::isPlaced);
    table.share("  only elsewhere", Figures::bugs, Bug::isMisplaced);
    table.share(
        "Examples that fail when replayed", each -> each.problems().stream(), Mutant.Told::fails);
    table.share(
        "  and pass on the original", each -> each.problems().stream(), Mutant.Told::replays);
    table.share("Programs whose score a bug raises", Stream::of, Mutant::scoresMoreForABug);
    table.share(
        "Programs that pay in a stray task",
        each -> Stream.of(each).filter(mutant -> !mutant.parts().isEmpty()),
        mutant -> !mutant.strayTasks().isEmpty());
    table.spread("Runs, median and most", "%.0f, %.0f", each -> each.cost().runs());
    table.spread(
        "Seconds, median and most",
        "%.1f, %.1f",
        each -> each.cost().elapsed().toMillis() / 1000.0);
    return table.rows;
  }

  private static Predicate<Mutant> ofSize(int bugs) {
    return mutant -> mutant.bugs().size() == bugs && !mutant.isPasted();
  }

  private static Stream<Bug> bugs(Mutant mutant) {
    return mutant.problemsByBug().entrySet().stream()
        .map(each -> new Bug(each.getKey(), each.getValue()));
  }

  private <T> void share(String label, Function<Mutant, Stream<T>> things, Predicate<T> counts) {
    add(
        label,
        some -> {
          List<T> all = some.stream().flatMap(things).toList();
          return share(all.stream().filter(counts).count(), all.size());
        });
  }

  static String share(long some, int all) {
    return all == 0 ? "-" : "%d/%d %3.0f%%".formatted(some, all, 100.0 * some / all);
  }

  private void spread(String label, String format, ToDoubleFunction<Mutant> figure) {
    add(
        label,
        some -> {
          double[] all = some.stream().mapToDouble(figure).sorted().toArray();
          return all.length == 0 ? "-" : format.formatted(all[all.length / 2], all[all.length - 1]);
        });
  }

  private void add(String label, Function<List<Mutant>, String> cell) {
    rows.add(
        row(
            label,
            COLUMNS.stream().map(column -> mutants.stream().filter(column).toList()).map(cell)));
  }

  private static String row(String label, Stream<String> cells) {
    return "  %-34s".formatted(label) + cells.map("%14s"::formatted).collect(Collectors.joining());
  }
}
