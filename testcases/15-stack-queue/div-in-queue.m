queue
push 5
push 17
div
pall
push 40
div
pall
push 7
push 9
div
pall
