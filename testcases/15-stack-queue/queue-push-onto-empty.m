queue
push 9
pall
