queue
rotl
push 1
rotl
pall
push 2
rotl
pall
push 3
rotl
pall
push 4
pall
