package monty.grader.check.cases;

import static java.nio.charset.StandardCharsets.ISO_8859_1;

import java.util.Arrays;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import monty.grader.check.Reference;
import monty.grader.execution.Limits;
import monty.grader.execution.Outcome;
import monty.grader.result.Excerpt;
import monty.grader.suite.Case;
import monty.grader.suite.Expected;

/** Finds the line of a script at which a program's results first differ from the expected ones. */
final class FailingLine {
  private static final Pattern ERROR_LINE = Pattern.compile("L([0-9]{1,9}):.*", Pattern.DOTALL);

  private FailingLine() {}

  /** Returns 0 if it cannot be told. */
  static int find(Case testCase, Expected expected, Outcome actual, Limits limits) {
    int difference = Arrays.mismatch(expected.stdout(), actual.stdout());
    boolean wrongOutput = difference >= 0 && difference < expected.stdout().length;
    int printing = wrongOutput ? linePrinting(testCase.script(), difference, limits) : 0;
    int named = namedIn(expected.stderr().length > 0 ? expected.stderr() : actual.stderr());
    return IntStream.of(printing, named).filter(line -> line > 0).min().orElse(0);
  }

  /** Bisects for the shortest start of the script that makes the reference print that byte. */
  private static int linePrinting(byte[] script, int offset, Limits limits) {
    int lines = (int) new String(script, ISO_8859_1).lines().count();
    int low = 1;
    int high = lines + 1;
    while (low < high) {
      int middle = (low + high) >>> 1;
      Case head = Case.of(Arrays.copyOf(script, Excerpt.startOfLine(script, middle + 1)));
      if (Reference.answer(head, limits).stdout().length > offset) {
        high = middle;
      } else {
        low = middle + 1;
      }
    }
    return low > lines ? 0 : low;
  }

  private static int namedIn(byte[] stderr) {
    Matcher error = ERROR_LINE.matcher(new String(stderr, ISO_8859_1));
    return error.matches() ? Integer.parseInt(error.group(1)) : 0;
  }
}
