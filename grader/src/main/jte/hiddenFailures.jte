@import java.util.List
@import monty.grader.result.*
@import monty.grader.text.*
@param SubmissionResult result
@param List<CaseResult> failed
@template.teacherOnly(title = result.name() + ": " + Words.count(failed.size(), "hidden case") + " at fault", body = @`
@for(CaseResult each : failed)
  <article class="card">
    <h3>${Visible.line(each.id())}</h3>
    @if(each.failure() != null)
      <p class="muted">${each.verdict().keyword()}${each.costs() ? "" : ", not charged"}: ${Visible.line(each.failure().explaining(each.failure().cause().summary()))}</p>
      @template.failure(each.failure())
    @endif
    @if(each.leaks())
      <p>${Visible.line(each.audit().heap().describe())}</p>
    @endif
  </article>
@endfor
`)
