@import java.util.List
@import monty.grader.report.view.*
@import monty.grader.result.*
@import monty.grader.text.*
@param SubmissionView view
!{List<CaseResult> leaks = view.leaks();}
@if(!leaks.isEmpty() || !view.result().traces().isEmpty() || !view.notAudited().isEmpty())
  <h2>Memory</h2>
  <div class="card">
    @for(String reason : view.notAudited())
      <p>Some cases were not audited, which costs no marks: ${reason}.</p>
    @endfor
    @for(Trace trace : view.result().traces())
      <pre>${String.join("\n", PlainText.of(trace))}</pre>
    @endfor
    @if(!leaks.isEmpty())
      <details>
        <summary>Memory is leaked or misused in ${Words.count(leaks.size(), "case")}</summary>
        <ul>
        @for(CaseResult leak : leaks)
          <li>${Visible.line(leak.id())}: ${leak.heap().describe()}</li>
        @endfor
        </ul>
      </details>
    @endif
  </div>
@endif
