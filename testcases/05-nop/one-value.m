push 1
nop
pall
