pop
push 1
pall
