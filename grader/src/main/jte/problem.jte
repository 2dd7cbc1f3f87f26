@import monty.grader.report.view.*
@import monty.grader.result.*
@import monty.grader.text.*
@param Header header
@param SubmissionView view
@param Problem problem
!{CaseResult lead = view.lead(problem); int others = problem.cases().size() - 1;}
<article class="card problem">
  <h3>${Visible.line(problem.title())}</h3>
  <p class="muted">${Visible.line(lead.id())}: ${lead.verdict().keyword()}</p>
  @template.failure(lead.failure())
  @if(problem.rule() != null)
    <p><b>Rule.</b> ${problem.rule()}</p>
  @endif
  @if(problem.hint() != null)
    <p><b>Hint.</b> ${Visible.lines(problem.hint())}</p>
  @endif
  <pre>${Commands.rerun(header, lead.id())}</pre>
  @if(others > 0)
    <details>
      <summary>${Words.count(others, "more case")}, likely with the same cause</summary>
      @for(int i = 1; i <= others; i++)
        !{CaseResult other = view.cases().get(problem.cases().get(i));}
        <p>${Visible.line(other.id())}: ${other.verdict().keyword()}</p>
        @if(i <= 4 && other.failure().cause().kind() != Cause.Kind.MISSING_OPCODE)
          @template.failure(other.failure())
        @endif
      @endfor
    </details>
  @endif
</article>
