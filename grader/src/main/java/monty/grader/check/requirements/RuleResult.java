package monty.grader.check.requirements;

import java.util.List;

/**
 * The result of checking one rule. It is broken if there is any place.
 *
 * @param checked false if a file that does not compile might yet break it
 */
record RuleResult(String title, List<SourceName> places, boolean checked) {
  static final RuleResult NOT_CHECKED = new RuleResult("", List.of(), false);

  static RuleResult of(String title, List<SourceName> places) {
    return new RuleResult(title, places, true);
  }
}
