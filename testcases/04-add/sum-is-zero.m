push 1
push 5
push -5
add
pall
