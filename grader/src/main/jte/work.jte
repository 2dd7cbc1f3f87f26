@import monty.grader.report.view.*
@import monty.grader.result.*
@import monty.grader.text.*
@param Header header
@param SubmissionView view
@param boolean selfContained
@param RunView run = null
!{SubmissionResult result = view.result(); boolean graded = result.status() != Status.ERROR;}
!{boolean points = run == null || run.showsPoints(); java.util.List<Problem> problems = run == null ? view.problemsInWrittenWork() : run.problems();}
@if(result.completion().reason() != null)
  <p class="card problem">${graded ? "" : "The grader failed, through no fault of this work: "}${Visible.line(result.completion().reason())}</p>
@endif
@if(graded && run != null)
  @template.failedCases(run)
@endif
@if(graded && points && !result.tasks().isEmpty())
  <h2>Tasks</h2>
  <ul class="card tasks">
  @for(TaskResult task : result.tasks())
    !{boolean full = task.full();}
    @if(!view.isUnwritten(task))
    <li>
      <span class="${full ? "good" : task.points().earned() > 0 ? "part" : "bad"}" role="img" aria-label="${full ? "passed" : "not passed"}">${full ? "✓" : "✗"}</span>
      <span>${Visible.line(task.title())}${task.bonus() ? " (bonus)" : ""}@if(task.note() != null)<small class="muted">${Visible.line(task.note())}</small>@endif</span>
      <span class="points">${task.points().toString()}</span>
    </li>
    @endif
  @endfor
  </ul>
  @if(view.excused().isPresent())
    <p class="muted">${view.excused().get()}</p>
  @endif
@endif
@if(!view.omissions().isEmpty())
  <details>
    <summary>${Visible.line(view.unwritten().get(0))}</summary>
    @for(Problem problem : view.omissions())
      <p>${Visible.line(problem.omitted())}</p>
    @endfor
  </details>
@endif
@if(!problems.isEmpty())
  <h2>${run != null && run.listsCases() ? "Diagnosis found " : ""}${Words.count(problems.size(), "problem")}</h2>
  @for(Problem problem : problems)
    @template.problem(header, view, problem, selfContained, run)
  @endfor
@endif
@if(result.build() != null)
  @template.build(result.build())
@endif
@for(String reason : view.notAudited())
  <p class="muted">Some cases were not audited for every memory bug, which costs no marks: ${reason}.</p>
@endfor
@if(!result.findings().isEmpty())
  <h2>Found by generated scripts</h2>
  <p class="muted">These change no score.</p>
  @for(Finding finding : result.findings())
    <article class="card">
      <h3>${Visible.line(finding.failure().cause().summary())}</h3>
      @template.failure(finding.failure())
      <pre>${Commands.refuzz(header, finding)}</pre>
    </article>
  @endfor
@endif
@if(result.status() == Status.GRADED)
  <h2>Other cases</h2>
  @template.cases(Words.count(view.passes().size(), "case") + " passed", view.passes())
  @template.cases("Advisory, not marks: " + SubmissionView.passedOf(view.advisory()) + " open rules read as the reference reads them", view.advisory())
@endif
