push 17
push -5
div
pall
