push 1
pop
pall
