@import monty.grader.report.view.*
@import monty.grader.result.*
@import monty.grader.text.*
@param Header header
@param SubmissionView view
@param Problem problem
<article class="card problem">
  <h3>${Visible.line(problem.title())}</h3>
  <p class="muted">${problem.at() == null ? "" : Visible.line(problem.at()) + " · "}${view.costOf(problem)}</p>
  @if(!view.notesOf(problem).isEmpty())
    <pre>${String.join("\n", view.notesOf(problem))}</pre>
  @endif
  @if(view.failureOf(problem).isPresent())
    @template.failure(view.failureOf(problem).get())
  @endif
  @if(SubmissionView.stackOf(problem).isPresent())
    <p>${SubmissionView.stackOf(problem).get()}</p>
  @endif
  @if(problem.rule() != null)
    <p><b>Rule.</b> ${problem.rule()}</p>
  @endif
  @if(problem.hint() != null)
    <p><b>Hint.</b> ${Visible.lines(problem.hint())}</p>
  @endif
  @if(!problem.cases().isEmpty())
    <details>
      <summary>It shows in ${Words.count(problem.cases().size(), "case")}</summary>
      <pre>${Commands.rerun(header, problem.cases().get(0))}</pre>
      <ul class="ids">
      @for(String id : problem.cases())
        !{CaseResult each = view.cases().get(id);}
        <li>${Visible.line(id)}${each == null || each.passed() ? "" : ": " + each.verdict().keyword() + (each.costs() ? "" : ", not charged")}</li>
      @endfor
      </ul>
    </details>
  @endif
</article>
