push 1
pop
push 2
push 3
pall
