push 3
push 7
div
pall
