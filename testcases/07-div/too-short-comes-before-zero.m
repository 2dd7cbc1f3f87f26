push 0
div
