package monty.grader.result;

import io.soabase.recordbuilder.core.RecordBuilder;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/**
 * The evidence of a failed case. A Brainfuck case has no Monty script.
 *
 * @param denied the first thing that the sandbox refused the program
 */
@RecordBuilder
public record Failure(
    Cause cause,
    @Nullable Script script,
    Comparison stdout,
    Comparison stderr,
    Exit exit,
    @Nullable String denied)
    implements FailureBuilder.With {

  /** How the program was called. */
  public enum Call {
    USUAL,
    WRONG_COUNT,
    NO_SUCH_FILE,
    OTHER_EXTENSION
  }

  /** Makes one that has no output to compare. */
  public static Failure withoutARun(Cause cause, Script script) {
    Comparison nothing = Comparison.of(new byte[0], new byte[0]);
    return new Failure(cause, script, nothing, nothing, new Exit(0, 0, null), null);
  }

  /** Whether the results are right, as they may be in the example of a memory bug. */
  public boolean matches() {
    return stdout.matches() && stderr.matches() && exit.matches();
  }

  public Call call() {
    if (script == null || script.arguments().size() != 1) {
      return script == null ? Call.USUAL : Call.WRONG_COUNT;
    }
    if (stderr.expected().text().startsWith("Error: Can't open file")) {
      return Call.NO_SUCH_FILE;
    }
    return script.arguments().get(0).matches("(?is).*\\.m") ? Call.USUAL : Call.OTHER_EXTENSION;
  }

  /** Marks another line of its script, which is given whole. */
  public Failure marking(byte[] whole, int line) {
    Excerpt source = Excerpt.around(whole, Excerpt.startOfLine(whole, line));
    return withScript(Objects.requireNonNull(script).withSource(source).withLine(line));
  }

  /** Keeps only this many bytes of the script and of each output. */
  Failure narrowed(int size) {
    Script part =
        script == null
            ? null
            : script.withSource(script.source().narrowedToLine(script.line(), size));
    return new Failure(cause, part, stdout.narrowed(size), stderr.narrowed(size), exit, denied);
  }

  /** Adds to a problem's title what the sandbox did, which may be the whole cause. */
  public String explaining(String title) {
    return denied == null
        ? title
        : title.replaceFirst("\\.$", "") + ", after the sandbox denied " + denied;
  }
}
