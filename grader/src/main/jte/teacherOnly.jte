@import gg.jte.Content
@import monty.grader.text.Visible
@param String title
@param Content body
@template.page(title = "For the teacher alone: " + title, selfContained = true, body = @`
<p class="card problem"><b>For the teacher alone.</b> This page is about hidden cases. Do not publish it, or hand it to a student.</p>
<h1>${Visible.line(title)}</h1>
${body}
`)
