push 1
push 2
push 3
push 4
push 5
rotl
pall
