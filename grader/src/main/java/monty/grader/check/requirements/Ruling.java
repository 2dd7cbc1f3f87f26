package monty.grader.check.requirements;

import java.util.List;

/**
 * What became of one rule. It is broken if there is any place.
 *
 * @param checked false if a file that does not compile might yet break it
 */
record Ruling(String title, List<Place> places, boolean checked) {
  static final Ruling NOT_CHECKED = new Ruling("", List.of(), false);

  static Ruling of(String title, List<Place> places) {
    return new Ruling(title, places, true);
  }
}
