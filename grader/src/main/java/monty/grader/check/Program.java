package monty.grader.check;

import java.util.List;
import monty.grader.execution.Limits;
import monty.grader.suite.Case;

/** Something that runs Monty scripts. Safe to call from as many threads as it has lanes. */
public interface Program {
  int lanes();

  List<Observation> run(List<Case> cases, Limits limits);
}
