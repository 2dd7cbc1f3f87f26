push 7
push 1
div
push 7
push -1
div
pall
