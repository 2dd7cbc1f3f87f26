@import monty.grader.result.Header
@import monty.grader.text.*
@param Header header
@param java.util.function.Predicate<String> visible
!{var ids = header.doubts().keySet().stream().filter(visible).toList();}
@if(!ids.isEmpty())
  <details class="card">
    <summary>The reference itself fails ${Words.count(ids.size(), "case")} of this suite</summary>
    @for(String id : ids)
      <p>${Visible.line(id + ": " + header.doubts().get(id))}</p>
    @endfor
  </details>
@endif
