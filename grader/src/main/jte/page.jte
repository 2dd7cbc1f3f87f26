@import gg.jte.Content
@import monty.grader.report.html.Templates
@import monty.grader.text.Visible
@param String title
@param boolean wide = false
@param boolean selfContained = false
@param Content body
<!DOCTYPE html>
<html lang="en">
<head>
<meta charset="utf-8">
<meta name="viewport" content="width=device-width, initial-scale=1">
<title>${Visible.line(title)}</title>
@if(selfContained)
<style>$unsafe{Templates.style()}</style>
@else
<link rel="stylesheet" href="report.css">
@endif
</head>
<body>
<main class="${wide ? "wide" : null}">
${body}
</main>
</body>
</html>
