push 1
queue
push 2
stack
push 3
queue
push 4
stack
push 5
pall
