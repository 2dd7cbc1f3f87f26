push 1
div
pall
