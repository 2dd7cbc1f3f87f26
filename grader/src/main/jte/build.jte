@import monty.grader.result.*
@import monty.grader.text.*
@param Build build
<h2>Build</h2>
@if(build.leftOut() != null)
  <p>The program that was graded was built without ${Visible.line(String.join(", ", build.leftOut()))}.</p>
@endif
@for(Build.Attempt attempt : build.attempts())
  <details class="card" >
    <summary>${attempt.succeeded() ? "✓" : "✗"} ${Visible.line(attempt.rung())}: ${attempt.succeeded() ? "built" : "failed with " + Words.count(attempt.errors(), "error")}</summary>
    <pre>${Visible.line(build.folder()) + "$ " + Visible.line(attempt.command()) + "\n" + attempt.log()}</pre>
  </details>
@endfor
