nop
push 1
pall
