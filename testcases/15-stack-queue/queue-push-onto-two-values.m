push 1
push 2
queue
push 9
pall
