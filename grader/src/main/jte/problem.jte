@import monty.grader.report.ProblemCases
@import monty.grader.report.view.*
@import monty.grader.result.*
@import monty.grader.text.*
@param Header header
@param SubmissionView view
@param Problem problem
@param boolean selfContained
@param RunView run
<article class="card problem">
  <h3>${Visible.line(run == null ? problem.title() : run.titleOf(problem))}</h3>
  <p class="muted">${problem.evidence().at() == null || problem.place() != null ? "" : Visible.line(problem.evidence().at()) + " · "}${run == null || run.showsPoints() ? view.costOf(problem) : ""}</p>
  @if(problem.place() != null)
    @template.place(new PlaceView(problem.place()))
  @endif
  @if(!SubmissionView.notesOf(problem).isEmpty())
    <pre>${String.join("\n", SubmissionView.notesOf(problem))}</pre>
  @endif
  @if(view.failureOf(problem).isPresent())
    @template.failure(view.failureOf(problem).get())
  @endif
  @if(SubmissionView.stackOf(problem).isPresent())
    <p>${SubmissionView.stackOf(problem).get()}</p>
  @endif
  @if(problem.advice().rule() != null)
    <p><b>Rule.</b> ${problem.advice().rule()}</p>
  @endif
  @if(problem.advice().hint() != null)
    <p><b>Hint.</b> ${Visible.lines(problem.advice().hint())}</p>
  @endif
  @if(ProblemCases.scriptOf(problem, view, header).isPresent())
    <p><b>Try it</b> in the folder of your program, with
    @if(selfContained)
      <a href="data:application/octet-stream;base64,${ProblemCases.base64Of(problem, view)}" download="${problem.id()}.m">${problem.id()}.m</a>:
    @else
      <a href="${ProblemCases.scriptOf(problem, view, header).get()}" download>${problem.id()}.m</a>:
    @endif
    </p>
    @if(run != null && run.listsCases())
      <pre>${run.rerun().ofSaved(ProblemCases.scriptOf(problem, view, header).get())}</pre>
    @else
      <pre>${String.join("\n", Commands.reproduce(header, problem.id(), view.failureOf(problem).get()))}</pre>
    @endif
  @endif
  @for(Problem symptom : problem.symptomsOrNone())
    <details>
      <summary>From the same place: ${Visible.line(symptom.title())}</summary>
      @if(view.failureOf(symptom).isPresent())
        @template.failure(view.failureOf(symptom).get())
      @endif
    </details>
  @endfor
  @if(!problem.cases().isEmpty())
    <details>
      <summary>It shows in ${Words.count(problem.cases().size(), "case")}</summary>
      @if(run != null)
        <pre>${run.rerun().of(problem, view, java.util.Optional.empty()).orElse("")}</pre>
      @endif
      <ul class="ids">
      @for(String id : problem.cases())
        !{CaseResult each = view.cases().get(id);}
        <li>${Visible.line(id)}${each == null || each.passed() ? "" : ": " + each.verdict().keyword() + (each.costs() ? "" : ", not charged")}</li>
      @endfor
      </ul>
    </details>
  @endif
</article>
