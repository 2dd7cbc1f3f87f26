package monty.grader.build;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/**
 * Picks the first few of a compiler's messages about each file, each whole and as it was printed.
 */
final class CompilerMessages {
  private static final int PER_FILE = 3;
  private static final int MAX_LINES = 80;
  private static final Pattern PLACE =
      Pattern.compile("(?:\\S*ld: )?([^:]+):(?:[0-9]+|\\(\\S+\\)):");

  private CompilerMessages() {}

  /** A mistake in a header is reported for every file that includes it, and is kept once. */
  static List<String> firstOfEachFile(List<String> log) {
    List<String> kept = new ArrayList<>();
    Set<String> seen = new HashSet<>();
    Map<String, Integer> counts = new HashMap<>();
    for (List<String> message : split(log)) {
      String head = message.stream().filter(line -> !introduces(line)).findFirst().orElse("");
      Matcher place = PLACE.matcher(head);
      // Warnings are counted apart, so that they cannot crowd out an error.
      if (!place.lookingAt()
          || (seen.add(head)
              && counts.merge(place.group(1) + BuildLog.isError(head), 1, Integer::sum)
                  <= PER_FILE)) {
        kept.addAll(message);
      }
    }
    return kept.subList(0, Math.min(kept.size(), MAX_LINES));
  }

  /** A message takes the lines that lead up to it, and the source and notes that follow it. */
  private static List<List<String>> split(List<String> log) {
    List<List<String>> messages = new ArrayList<>();
    boolean introduced = false;
    for (String line : log) {
      boolean follows = line.startsWith(" ") || line.contains(": note: ");
      if (messages.isEmpty() || !(introduced || follows)) {
        messages.add(new ArrayList<>());
      }
      messages.get(messages.size() - 1).add(line);
      introduced = introduces(line);
    }
    return messages;
  }

  /** Such as "main.c: In function 'main':" and "In file included from main.c:1:". */
  private static boolean introduces(String line) {
    return line.matches("(?!.*(error|warning|note): )(\\S.*| +from .*)[:,]");
  }
}
