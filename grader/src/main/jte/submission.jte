@import monty.grader.report.view.*
@import monty.grader.result.*
@import monty.grader.text.*
@param Header header
@param SubmissionView view
@param boolean selfContained = false
@param RunView run = null
!{SubmissionResult result = view.result(); boolean graded = result.status() != Status.ERROR;}
!{boolean points = run == null || run.showsPoints(); SecondChance chance = result.secondChance();}
@template.page(title = result.name() + ": " + header.title(), selfContained = selfContained, body = @`
<header>
  <div>
    <p class="muted">${Visible.line(header.title())}${header.shard().count() > 1 && run != null ? ", shard " + header.shard() : ""}${header.deadline() == null ? "" : ", due " + header.deadline()}</p>
    <h1>${Visible.line(result.name())}</h1>
    @if(graded)
      <p>${points ? view.counts() : run.counts()}${result.advanced().possible() > 0 ? " · mandatory " + result.mandatory() + " · advanced " + result.advanced() : ""}</p>
    @endif
  </div>
  @if(points || !graded)
    <p class="score">${view.grade()}</p>
  @else
    <p class="score ${run.failed() ? "bad" : "good"}">${run.failed() ? "Failed" : "Passed"}</p>
  @endif
</header>
@if(header.partial().isPresent())
  <p class="card problem">${Visible.line(header.partial().get())}.</p>
@endif
@if(!view.remarks().isEmpty())
  <div class="card">
  @for(String remark : view.remarks())
    <p>${remark}</p>
  @endfor
  </div>
@endif
@if(chance != null)
  <p class="muted">What follows is of the ${chance.otherIsLater() ? "work that was on time" : "later work"}. The other version is at the end.</p>
@endif
@template.work(header, view, selfContained, run)
@if(chance != null)
  <h2>${chance.otherIsLater() ? "The later work" : "The work that was on time"}</h2>
  <details>
    <summary>Its tasks and problems</summary>
    @template.work(header, new SubmissionView(chance.other()), true)
  </details>
@endif
@template.toolchain(header)
`)
