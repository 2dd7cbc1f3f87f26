push 0
push 5
mul
pall
