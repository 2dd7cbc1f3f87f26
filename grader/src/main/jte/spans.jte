@import monty.grader.report.view.*
@param Line line
@if(line != null)@for(Span span : line.spans())@if(span.changed())<mark class="${span.escape() ? "escape" : null}">${span.text()}</mark>@elseif(span.escape())<span class="escape">${span.text()}</span>@else${span.text()}@endif@endfor@endif