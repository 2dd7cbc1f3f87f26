@import monty.grader.report.view.*
@import monty.grader.result.*
@import monty.grader.text.*
@param RunView run
@for(String note : run.sinceTheLastRun())
  <p class="card">${Visible.line(note)}</p>
@endfor
@for(String note : run.notes())
  <p class="muted">${Visible.line(note)}</p>
@endfor
@template.doubts(run.header())
@for(TestResult test : run.failures())
  <article class="card ${test.fails() ? "problem" : ""}">
    <h3>${Visible.line(run.titleOf(test))}</h3>
    <p class="muted">${Visible.line(test.message())}</p>
    @if(test.testCase().failure() != null)
      @template.failure(test.testCase().failure())
    @endif
    @for(String note : PlainText.notesOf(test.testCase(), run.header()))
      <p>${Visible.line(note)}</p>
    @endfor
    <pre>${run.rerun().of(test.testCase())}</pre>
  </article>
@endfor
