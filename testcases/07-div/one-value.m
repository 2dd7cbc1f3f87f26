push 1
div
