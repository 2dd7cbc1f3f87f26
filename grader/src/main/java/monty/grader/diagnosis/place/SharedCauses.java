package monty.grader.diagnosis.place;

import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import monty.grader.check.Block;
import monty.grader.diagnosis.model.Bug;
import monty.grader.diagnosis.model.LineBug;
import monty.grader.diagnosis.model.Trial;
import monty.grader.result.Impact;

/** Finds problems whose runs show that they have one cause, though they lead to different lines. */
record SharedCauses(Supplier<Coverage> coverage) {
  /** A problem, with the trace of its example and the code that it points to by itself. */
  record TracedProblem(String id, Bug bug, TracedRun run, Optional<Suspect> suspect) {
    Block block() {
      return suspect.orElseThrow().block();
    }

    /** Whether its example goes through a block, up to the line that is to blame. */
    boolean runs(Block block) {
      return IntStream.rangeClosed(0, bug().blamedLine().orElse(run.trial().script().size()))
          .anyMatch(index -> run.ofLine(index).first(block::equals).isPresent());
    }

    /** A crash at the end, or an exit that all errors share, lies on the way of unrelated bugs. */
    boolean mayCauseOthers() {
      return bug().blamedLine().isPresent()
          || (bug().kind() == Impact.Kind.SLIP && bug().derails() && !block().exits());
    }

    /** A bug that needs certain numbers is seldom the one that spoils any. */
    boolean spoilsValues() {
      return bug() instanceof LineBug line && line.spoilsAnyValues();
    }
  }

  /** A test that refuses is the likeliest cause. A crash or a misuse only follows from one. */
  private static final Comparator<TracedProblem> LIKELIEST_CAUSE_FIRST =
      Comparator.comparing((TracedProblem each) -> each.suspect.isEmpty())
          .thenComparing(each -> each.run.trial().deviation() != Trial.Deviation.REFUSAL)
          .thenComparing(
              each -> each.run.trial().isCutOff() || each.bug().kind() == Impact.Kind.MEMORY)
          .thenComparing(each -> each.bug().blamedLine().isEmpty());

  /** Returns, by the id of each problem, the one whose suspect stands for its cause. */
  Map<String, TracedProblem> likeliestCauses(List<TracedProblem> problems) {
    List<List<TracedProblem>> groups = new ArrayList<>();
    for (TracedProblem problem : problems) {
      List<TracedProblem> joined = new ArrayList<>();
      for (List<TracedProblem> group : List.copyOf(groups)) {
        if (group.stream().anyMatch(each -> causes(each, problem) || causes(problem, each))) {
          groups.remove(group);
          joined.addAll(group);
        }
      }
      joined.add(problem);
      groups.add(joined);
    }
    Map<String, TracedProblem> causes = new HashMap<>();
    for (List<TracedProblem> group : groups) {
      TracedProblem likeliest = Collections.min(group, LIKELIEST_CAUSE_FIRST);
      group.forEach(each -> causes.put(each.id, likeliest));
    }
    return causes;
  }

  /** Two are one only if both their runs go wrong through the line that one is blamed on. */
  private boolean causes(TracedProblem one, TracedProblem other) {
    if (one.suspect.isEmpty() || !one.mayCauseOthers() || !other.bug.derails()) {
      return false;
    }
    return (other.suspect.isPresent() && goWrongTogether(one, other))
        || (other.runs(one.block())
            && coverage.get().spectrumOf(one.bug, one.run).runsOnlyInFailures(one.block()));
  }

  /** The other crashes at that very line, or both spoil the values in one function. */
  private static boolean goWrongTogether(TracedProblem one, TracedProblem other) {
    if (other.run.trial().isCutOff() && other.block().site().equals(one.block().site())) {
      return true;
    }
    return one.spoilsValues()
        && other.spoilsValues()
        && other.block().entry() == one.block().entry()
        && other.runs(one.block())
        && one.runs(other.block());
  }
}
