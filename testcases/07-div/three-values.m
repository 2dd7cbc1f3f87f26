push 9
push 17
push 5
div
pall
