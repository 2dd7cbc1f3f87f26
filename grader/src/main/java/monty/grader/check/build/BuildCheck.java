package monty.grader.check.build;

import monty.grader.check.Assignment;
import monty.grader.check.Check;
import monty.grader.check.Kind;
import monty.grader.check.Notes;
import monty.grader.check.Work;
import monty.grader.suite.TaskKind;
import monty.grader.text.Digest;

/** The build's own record is all that its task needs. */
public record BuildCheck(Assignment assignment) implements Check {
  public static final Kind KIND =
      new Kind(
          new TaskKind("build", TaskKind.Material.NONE), Kind.Scope::hasSources, BuildCheck::new);

  @Override
  public void examine(Work work, Notes notes) {}

  @Override
  public void addTo(Digest settings) {
    if (assignment.scope().hasSources()) {
      settings.add(assignment.suite().settings().build().toString());
    }
  }
}
