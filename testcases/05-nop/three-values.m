push 1
push 2
nop
push 3
nop
nop
pall
