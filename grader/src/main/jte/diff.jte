@import monty.grader.report.view.*
@import monty.grader.result.*
@import monty.grader.text.*
@param String stream
@param Comparison comparison
@if(!comparison.matches())
  !{Diff diff = Diff.of(comparison, 30);}
  <table class="code">
    <caption>${stream}</caption>
    <thead><tr><th class="number">Line</th><th>Expected</th><th class="number">Line</th><th>Actual</th></tr></thead>
    <tbody>
    @for(Diff.Row row : diff.rows())
      <tr>
        <td class="number">${row.expected() == null ? "" : (row.same() ? "" : "− ") + row.expected().number()}</td>
        <td class="${row.same() || row.expected() == null ? null : "expected"}">@template.spans(row.expected())</td>
        <td class="number">${row.actual() == null ? "" : (row.same() ? "" : "+ ") + row.actual().number()}</td>
        <td class="${row.same() || row.actual() == null ? null : "actual"}">@template.spans(row.actual())</td>
      </tr>
    @endfor
    </tbody>
  </table>
  @if(diff.shortened() || !Diff.cutNote(comparison).isEmpty())
    <p class="muted">${diff.shortened() ? "Only the first differences are shown. " : ""}${Diff.cutNote(comparison)}</p>
  @endif
@endif
