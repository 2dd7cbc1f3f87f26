push 5
push 0
mul
pall
