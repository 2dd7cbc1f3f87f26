push 9
push 17
push 5
add
push 4
pall
pop
pop
pall
