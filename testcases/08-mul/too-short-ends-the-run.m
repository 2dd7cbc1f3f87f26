push 1
mul
pall
