push 1
push 0
pop
pall
