package monty.grader.build;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

class CompilerMessagesTest {
  private static String message(String file, int line, String level) {
    return "%s:%d:5: %s: something\n  %d | code\n     | ^~~~\n".formatted(file, line, level, line);
  }

  private static String many(String file, String level, int count) {
    return String.join(
        "", IntStream.rangeClosed(1, count).mapToObj(n -> message(file, n, level)).toList());
  }

  private static List<String> kept(String log) {
    return CompilerMessages.firstOfEachFile(log.lines().toList());
  }

  @Test
  void aFloodInOneFileLeavesRoomForTheNext() {
    String second =
        "b.c: In function 'f':\n" + message("b.c", 7, "error") + message("b.h", 1, "note");

    assertThat(kept(many("a.c", "error", 500) + second))
        .isEqualTo((many("a.c", "error", 3) + second).lines().toList());
  }

  @Test
  void warningsDoNotCrowdOutAnError() {
    assertThat(kept(many("a.c", "warning", 9) + message("a.c", 20, "error")))
        .contains("a.c:20:5: error: something");
  }

  @Test
  void aMistakeInAHeaderIsShownOnce() {
    String first =
        "In file included from b.h:1,\n                 from a.c:1:\n" + message("a.h", 3, "error");
    String again = "In file included from b.c:1:\n" + message("a.h", 3, "error");

    assertThat(kept(first + again)).isEqualTo(first.lines().toList());
  }

  @Test
  void whatNamesNoFileIsKeptUpToALimit() {
    assertThat(kept("make: *** [all] Error 1\n".repeat(500))).hasSize(80);
  }
}
