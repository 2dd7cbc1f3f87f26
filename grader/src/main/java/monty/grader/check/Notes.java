package monty.grader.check;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.TreeMap;
import monty.grader.result.CaseResult;
import monty.grader.result.Trace;
import monty.grader.suite.Case;

/** The facts about one submission, while the checks gather them. */
public final class Notes {
  private final Map<String, CaseResult> cases = new TreeMap<>();
  private final List<Trace> traces = new ArrayList<>();

  /** Records a case, in place of any earlier result of it. */
  public void put(CaseResult result) {
    cases.put(result.id(), result);
  }

  public void add(Trace trace) {
    traces.add(trace);
  }

  public CaseResult resultOf(Case testCase) {
    return Objects.requireNonNull(cases.get(testCase.id()));
  }

  /** Returns them in the order of their ids. */
  public List<CaseResult> cases() {
    return List.copyOf(cases.values());
  }

  public List<Trace> traces() {
    return traces;
  }
}
