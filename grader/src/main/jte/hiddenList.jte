@import java.util.List
@import monty.grader.report.html.HiddenCasePages
@import monty.grader.result.*
@import monty.grader.text.*
@param Header header
@param List<HiddenCasePages.Row> rows
@template.teacherOnly(title = header.title() + ": failures in hidden cases", body = @`
<div class="card">
@for(HiddenCasePages.Row row : rows)
  <p><a href="${row.page()}">${Visible.line(row.name())}</a>: ${Words.count(row.failures(), "case")}</p>
@endfor
</div>
`)
