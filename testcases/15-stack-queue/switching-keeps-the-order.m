push 1
push 2
push 3
queue
pall
stack
pall
