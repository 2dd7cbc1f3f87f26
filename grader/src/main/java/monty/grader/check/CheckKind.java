package monty.grader.check;

import java.util.function.Function;
import java.util.function.Predicate;
import monty.grader.result.Header;
import monty.grader.suite.TaskKind;

/**
 * A kind of task.
 *
 * @param shownBy whether a run can show it. Others leave it out, so correct work reaches 100%
 */
public record CheckKind(
    TaskKind declared, Predicate<Scope> shownBy, Function<Assignment, Check> check) {
  /**
   * What a run has to look at.
   *
   * @param whole false if only some cases were asked for
   */
  public record Scope(Header.Subject subject, boolean watchesHeap, boolean whole) {
    public boolean hasSources() {
      return subject.hasSources();
    }
  }
}
