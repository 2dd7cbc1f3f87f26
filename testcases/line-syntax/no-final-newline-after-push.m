push 1
pall
push 23