@import monty.grader.result.Header
@import monty.grader.text.*
@param Header header
@if(!header.doubts().isEmpty())
  <details class="card">
    <summary>The reference itself fails ${Words.count(header.doubts().size(), "case")} of this suite</summary>
    @for(String id : header.doubts().keySet())
      <p>${Visible.line(id + ": " + header.doubts().get(id))}</p>
    @endfor
  </details>
@endif
