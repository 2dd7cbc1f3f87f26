push 1
pall
pop
pop
