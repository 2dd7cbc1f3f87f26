push 4
push 4
swap
pall
