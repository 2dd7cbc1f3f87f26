@import monty.grader.result.*
@import monty.grader.text.*
@param Header header
@if(header.toolchain() != null)
  <p class="muted toolchain">${Visible.line(header.toolchain().describe())}</p>
@endif
