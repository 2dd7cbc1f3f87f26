@import gg.jte.Content
@import monty.grader.text.Visible
@param String title
@param boolean wide = false
@param Content body
<!DOCTYPE html>
<html lang="en">
<head>
<meta charset="utf-8">
<meta name="viewport" content="width=device-width, initial-scale=1">
<title>${Visible.line(title)}</title>
<link rel="stylesheet" href="report.css">
</head>
<body>
<main class="${wide ? "wide" : null}">
${body}
</main>
</body>
</html>
