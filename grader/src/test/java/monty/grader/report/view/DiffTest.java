package monty.grader.report.view;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import monty.grader.result.Cause;
import monty.grader.result.Comparison;
import monty.grader.result.Excerpt;
import monty.grader.result.Exit;
import monty.grader.result.Failure;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.junit.jupiter.api.Test;

class DiffTest {
  private static List<String> text(String expected, String actual) {
    Comparison same = Comparison.of(new byte[0], new byte[0]);
    Comparison stdout = Comparison.of(expected.getBytes(ISO_8859_1), actual.getBytes(ISO_8859_1));
    return PlainText.of(
        new Failure(
            new Cause(Cause.Kind.UNKNOWN, "", ""), null, stdout, same, new Exit(0, 0, null), null));
  }

  @Test
  void showsWhatCannotBeSeen() {
    assertThat(text("1\n", "1 \n")).contains("- 1", "+ 1\u00b7");
    assertThat(text("1\n", "1")).contains("+ 1 (no newline at end)");
    assertThat(text("1\n", "\u00ff\0\033\r\n")).contains("+ \\xff\\x00\\x1b\\r");
  }

  @Test
  void aLargeOutputIsCutAroundTheFirstDifference() {
    String many = "same\n".repeat(10_000);
    assertThat(text(many + "a\n" + many, many + "b\n" + many))
        .contains("- a", "+ b")
        .hasSizeLessThan(10)
        .last()
        .asString()
        .contains("2048 bytes", "100002 expected");
  }

  @Property(seed = "1")
  void noByteIsLostAndNoneReachesTheReaderRaw(@ForAll byte[] bytes) {
    assertThat(Excerpt.around(bytes, 0).bytes()).isEqualTo(bytes);
    assertThat(String.join("", text("x\n", new String(bytes, ISO_8859_1))))
        .doesNotContainPattern("[\\p{Cc}\\p{Cs}\\uFFFE\\uFFFF]");
  }
}
