@import java.util.List
@import monty.grader.report.view.*
@import monty.grader.result.*
@import monty.grader.text.*
@param Failure failure
<div class="${failure.script() == null ? null : "evidence"}">
  @if(failure.script() != null)
    !{List<Line> lines = Line.of(failure.script(), 30);}
    <div>
      <table class="code">
        <caption>${lines.isEmpty() ? "The script is empty" : Line.omitsSome(failure.script(), lines) ? "Part of the script" : "Script"}</caption>
        <tbody>
        @for(Line line : lines)
          !{boolean failing = line.number() == failure.script().line();}
          <tr class="${failing ? "failing" : null}"><td class="number">${failing ? "► " : ""}${line.number()}</td><td>@template.spans(line)</td></tr>
        @endfor
        </tbody>
      </table>
      @if(failure.call() != Failure.Call.USUAL)
        <p class="muted">Run as <code>${Commands.monty(failure.script())}</code></p>
      @endif
    </div>
  @endif
  <div>
    @template.diff("stdout", failure.stdout())
    @template.diff("stderr", failure.stderr())
    @if(failure.script() != null && failure.exit().matches())
      <p class="muted">Exit code: ${failure.exit().expected()}, as expected.</p>
    @elseif(failure.script() != null)
      <p>Exit code: expected ${failure.exit().expected()}, got <b>${failure.exit().actual()}</b>.</p>
    @endif
  </div>
</div>
