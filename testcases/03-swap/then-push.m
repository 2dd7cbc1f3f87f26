push 1
push 2
swap
push 3
pall
