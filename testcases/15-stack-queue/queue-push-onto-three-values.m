push 1
push 2
push 3
queue
push 9
pall
