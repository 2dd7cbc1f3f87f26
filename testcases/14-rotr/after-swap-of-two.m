push 1
push 2
swap
rotr
pall
