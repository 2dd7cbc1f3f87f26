push 5
push 0
add
pall
