package monty.grader.report.view;

import java.util.ArrayList;
import java.util.List;
import monty.grader.result.Place;
import monty.grader.text.Visible;

/** A problem's place as it is shown: what is claimed of it, and the lines of C. */
public record PlaceView(Place place) {
  /** One line of C. */
  public record Row(int number, String text, boolean marked) {}

  /** Only "Look in" is a lead. The others state what a run did, or what the source says. */
  public String heading() {
    String at = place.at() + (place.function().isEmpty() ? "" : ", in " + place.function());
    return Visible.line(
        switch (place.kind()) {
          case LEAD ->
              place.function().isEmpty()
                  ? "Look near " + at
                  : "Look in " + place.function() + ", near " + place.at();
          case CRASH -> "Crashes at " + at;
          case HANG -> "Hangs at " + at;
          case PRINT -> "Printed at " + at;
          case EXIT -> "Exits at " + at;
          case ALLOCATION -> "The allocation that fails is at " + at;
          case MISUSE -> "Happens at " + at;
          case TABLE -> "The table of opcodes is at " + at;
        });
  }

  /** Returns the marked line and up to this many on each side, without their common indent. */
  public List<Row> rows(int context) {
    List<Row> rows = new ArrayList<>();
    for (int i = 0; i < place.source().size(); i++) {
      int number = place.firstLine() + i;
      if (Math.abs(number - place.line()) <= context) {
        rows.add(new Row(number, Visible.line(place.source().get(i)), number == place.line()));
      }
    }
    int indent =
        rows.stream()
            .filter(row -> !row.text.isBlank())
            .mapToInt(row -> row.text.length() - row.text.stripLeading().length())
            .min()
            .orElse(0);
    rows.replaceAll(
        row ->
            new Row(row.number, row.text.isBlank() ? "" : row.text.substring(indent), row.marked));
    return rows;
  }
}
