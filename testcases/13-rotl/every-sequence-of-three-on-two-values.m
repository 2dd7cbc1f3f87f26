push 1
push 2
push 100
push 200
rotl
pall
pop
pop
pop
pop
push 1
push 2
push 100
pop
rotl
pall
pop
pop
push 1
push 2
push 100
swap
rotl
pall
pop
pop
pop
push 1
push 2
push 100
add
rotl
pall
pop
pop
push 1
push 2
push 100
rotl
push 300
pall
pop
pop
pop
pop
push 1
push 2
push 100
rotl
pop
pall
pop
pop
push 1
push 2
push 100
rotl
swap
pall
pop
pop
pop
push 1
push 2
push 100
rotl
add
pall
pop
pop
push 1
push 2
push 100
rotl
rotl
pall
pop
pop
pop
push 1
push 2
pop
push 200
rotl
pall
pop
pop
push 1
push 2
pop
pop
rotl
pall
push 1
push 2
pop
rotl
push 300
pall
pop
pop
push 1
push 2
pop
rotl
pop
pall
push 1
push 2
pop
rotl
rotl
pall
pop
push 1
push 2
swap
push 200
rotl
pall
pop
pop
pop
push 1
push 2
swap
pop
rotl
pall
pop
push 1
push 2
swap
swap
rotl
pall
pop
pop
push 1
push 2
swap
add
rotl
pall
pop
push 1
push 2
swap
rotl
push 300
pall
pop
pop
pop
push 1
push 2
swap
rotl
pop
pall
pop
push 1
push 2
swap
rotl
swap
pall
pop
pop
push 1
push 2
swap
rotl
add
pall
pop
push 1
push 2
swap
rotl
rotl
pall
pop
pop
push 1
push 2
add
push 200
rotl
pall
pop
pop
push 1
push 2
add
pop
rotl
pall
push 1
push 2
add
rotl
push 300
pall
pop
pop
push 1
push 2
add
rotl
pop
pall
push 1
push 2
add
rotl
rotl
pall
pop
push 1
push 2
rotl
push 200
push 300
pall
pop
pop
pop
pop
push 1
push 2
rotl
push 200
pop
pall
pop
pop
push 1
push 2
rotl
push 200
swap
pall
pop
pop
pop
push 1
push 2
rotl
push 200
add
pall
pop
pop
push 1
push 2
rotl
push 200
rotl
pall
pop
pop
pop
push 1
push 2
rotl
pop
push 300
pall
pop
pop
push 1
push 2
rotl
pop
pop
pall
push 1
push 2
rotl
pop
rotl
pall
pop
push 1
push 2
rotl
swap
push 300
pall
pop
pop
pop
push 1
push 2
rotl
swap
pop
pall
pop
push 1
push 2
rotl
swap
swap
pall
pop
pop
push 1
push 2
rotl
swap
add
pall
pop
push 1
push 2
rotl
swap
rotl
pall
pop
pop
push 1
push 2
rotl
add
push 300
pall
pop
pop
push 1
push 2
rotl
add
pop
pall
push 1
push 2
rotl
add
rotl
pall
pop
push 1
push 2
rotl
rotl
push 300
pall
pop
pop
pop
push 1
push 2
rotl
rotl
pop
pall
pop
push 1
push 2
rotl
rotl
swap
pall
pop
pop
push 1
push 2
rotl
rotl
add
pall
pop
push 1
push 2
rotl
rotl
rotl
pall
pop
pop
