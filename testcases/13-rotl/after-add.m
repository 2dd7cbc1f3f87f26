push 1
push 2
push 4
add
rotl
pall
