queue
push 0
push -1
push -0
pall
