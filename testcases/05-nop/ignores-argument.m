push 1
nop 5
pall
