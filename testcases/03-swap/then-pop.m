push 1
push 2
push 3
swap
pop
pall
