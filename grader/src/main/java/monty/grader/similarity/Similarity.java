package monty.grader.similarity;

import com.fasterxml.jackson.annotation.JsonIgnore;
import java.util.List;
import monty.grader.text.Words;

/**
 * What a class shares.
 *
 * @param compared how many of the submissions have enough code of their own to be compared
 * @param earlier how many earlier ones have
 * @param skipped a sentence for each submission that could not be compared
 * @param warnings what else may make the result mislead
 */
public record Similarity(
    int submissions,
    int compared,
    int earlier,
    List<Family> families,
    List<String> skipped,
    List<String> warnings) {
  /**
   * Submissions that are linked by shared code.
   *
   * @param team whether the roster makes them all partners
   * @param pairs one fewer than the members: the closest links that hold it together
   */
  public record Family(List<String> members, boolean team, List<Pair> pairs) {}

  /**
   * Two of a family.
   *
   * @param percent how much of the smaller one's code the other has, apart from what is common
   * @param passages empty for all but the first few pairs
   */
  public record Pair(
      String first, String second, int percent, boolean team, @JsonIgnore List<Passage> passages) {}

  /** Says, for example, "Families among 13 submissions: 1.", and how many that leaves out. */
  public String describe() {
    if (compared == 0 || compared + earlier < 2) {
      return "Nothing was compared: fewer than two submissions have code of their own.";
    }
    String among =
        Words.count(submissions, "submission")
            + (earlier == 0 ? "" : " and " + earlier + " earlier");
    String rest = " Not compared: " + (submissions - compared) + " of the class.";
    String found = "Families among " + among + ": " + families.size() + ".";
    return compared == submissions ? found : found + rest;
  }
}
