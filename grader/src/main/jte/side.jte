@import monty.grader.similarity.Passage
@import monty.grader.text.Visible
@param String owner
@param Passage.Side side
<table class="code">
  <caption>${Visible.line(owner)}: ${side.file()}:${side.firstLine()}</caption>
  <tbody>
  @for(int i = 0; i < side.lines().size(); i++)
    <tr><td class="number">${side.firstLine() + i}</td><td>${side.lines().get(i)}</td></tr>
  @endfor
  </tbody>
</table>
