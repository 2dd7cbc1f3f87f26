package monty.grader.text;

import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.Optional;

/** An enum whose constants are written in files and on the command line as {@code like-this}. */
public interface Keyword {
  String name();

  default String keyword() {
    return name().toLowerCase(Locale.ROOT).replace('_', '-');
  }

  static <K extends Keyword> Optional<K> find(K[] choices, String keyword) {
    return Arrays.stream(choices).filter(choice -> choice.keyword().equals(keyword)).findFirst();
  }

  static List<String> keywords(Keyword[] choices) {
    return Arrays.stream(choices).map(Keyword::keyword).toList();
  }
}
