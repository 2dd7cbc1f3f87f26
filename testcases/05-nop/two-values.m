push 1
push 2
nop
pall
