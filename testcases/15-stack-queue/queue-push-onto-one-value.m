push 1
queue
push 9
pall
