push 0
push -1
swap
pall
