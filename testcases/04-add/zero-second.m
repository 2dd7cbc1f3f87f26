push 0
push 5
add
pall
