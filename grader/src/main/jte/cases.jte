@import java.util.List
@import monty.grader.result.*
@import monty.grader.text.*
@param String summary
@param List<CaseResult> cases
@if(!cases.isEmpty())
  <details class="card">
    <summary>${summary}</summary>
    <ul class="ids">
    @for(CaseResult each : cases)
      <li>${Visible.line(each.id())}${each.required() ? "" : each.passed() ? ": agrees" : ": differs"}</li>
    @endfor
    </ul>
  </details>
@endif
