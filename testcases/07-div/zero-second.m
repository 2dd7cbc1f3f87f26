push 0
push 5
div
pall
