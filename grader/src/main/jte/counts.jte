@import java.util.List
@import java.util.Map
@import monty.grader.text.Visible
@param String caption
@param List<Map.Entry<String, Integer>> counts
<section class="card">
  <table>
    <caption>${caption}${counts.isEmpty() ? ": none" : ""}</caption>
    @for(Map.Entry<String, Integer> count : counts)
      <tr><td>${Visible.line(count.getKey())}</td><td class="number">${count.getValue()}</td></tr>
    @endfor
  </table>
</section>
