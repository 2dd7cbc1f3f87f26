@import monty.grader.report.view.*
@param PlaceView place
<table class="code">
  <caption>${place.heading()}</caption>
  <tbody>
  @for(PlaceView.Row row : place.rows(Integer.MAX_VALUE))
    <tr class="${row.marked() ? "failing" : null}"><td class="number">${row.marked() ? "► " : ""}${row.number()}</td><td>${row.text()}</td></tr>
  @endfor
  </tbody>
</table>
