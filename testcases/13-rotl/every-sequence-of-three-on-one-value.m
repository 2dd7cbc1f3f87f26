push 1
push 100
push 200
rotl
pall
pop
pop
pop
push 1
push 100
pop
rotl
pall
pop
push 1
push 100
swap
rotl
pall
pop
pop
push 1
push 100
add
rotl
pall
pop
push 1
push 100
rotl
push 300
pall
pop
pop
pop
push 1
push 100
rotl
pop
pall
pop
push 1
push 100
rotl
swap
pall
pop
pop
push 1
push 100
rotl
add
pall
pop
push 1
push 100
rotl
rotl
pall
pop
pop
push 1
pop
push 200
rotl
pall
pop
push 1
pop
rotl
push 300
pall
pop
push 1
pop
rotl
rotl
pall
push 1
rotl
push 200
push 300
pall
pop
pop
pop
push 1
rotl
push 200
pop
pall
pop
push 1
rotl
push 200
swap
pall
pop
pop
push 1
rotl
push 200
add
pall
pop
push 1
rotl
push 200
rotl
pall
pop
pop
push 1
rotl
pop
push 300
pall
pop
push 1
rotl
pop
rotl
pall
push 1
rotl
rotl
push 300
pall
pop
pop
push 1
rotl
rotl
pop
pall
push 1
rotl
rotl
rotl
pall
pop
