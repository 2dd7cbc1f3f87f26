push 1
push 2
push 4
push 100
push 200
rotl
pall
pop
pop
pop
pop
pop
push 1
push 2
push 4
push 100
pop
rotl
pall
pop
pop
pop
push 1
push 2
push 4
push 100
swap
rotl
pall
pop
pop
pop
pop
push 1
push 2
push 4
push 100
add
rotl
pall
pop
pop
pop
push 1
push 2
push 4
push 100
rotl
push 300
pall
pop
pop
pop
pop
pop
push 1
push 2
push 4
push 100
rotl
pop
pall
pop
pop
pop
push 1
push 2
push 4
push 100
rotl
swap
pall
pop
pop
pop
pop
push 1
push 2
push 4
push 100
rotl
add
pall
pop
pop
pop
push 1
push 2
push 4
push 100
rotl
rotl
pall
pop
pop
pop
pop
push 1
push 2
push 4
pop
push 200
rotl
pall
pop
pop
pop
push 1
push 2
push 4
pop
pop
rotl
pall
pop
push 1
push 2
push 4
pop
swap
rotl
pall
pop
pop
push 1
push 2
push 4
pop
add
rotl
pall
pop
push 1
push 2
push 4
pop
rotl
push 300
pall
pop
pop
pop
push 1
push 2
push 4
pop
rotl
pop
pall
pop
push 1
push 2
push 4
pop
rotl
swap
pall
pop
pop
push 1
push 2
push 4
pop
rotl
add
pall
pop
push 1
push 2
push 4
pop
rotl
rotl
pall
pop
pop
push 1
push 2
push 4
swap
push 200
rotl
pall
pop
pop
pop
pop
push 1
push 2
push 4
swap
pop
rotl
pall
pop
pop
push 1
push 2
push 4
swap
swap
rotl
pall
pop
pop
pop
push 1
push 2
push 4
swap
add
rotl
pall
pop
pop
push 1
push 2
push 4
swap
rotl
push 300
pall
pop
pop
pop
pop
push 1
push 2
push 4
swap
rotl
pop
pall
pop
pop
push 1
push 2
push 4
swap
rotl
swap
pall
pop
pop
pop
push 1
push 2
push 4
swap
rotl
add
pall
pop
pop
push 1
push 2
push 4
swap
rotl
rotl
pall
pop
pop
pop
push 1
push 2
push 4
add
push 200
rotl
pall
pop
pop
pop
push 1
push 2
push 4
add
pop
rotl
pall
pop
push 1
push 2
push 4
add
swap
rotl
pall
pop
pop
push 1
push 2
push 4
add
add
rotl
pall
pop
push 1
push 2
push 4
add
rotl
push 300
pall
pop
pop
pop
push 1
push 2
push 4
add
rotl
pop
pall
pop
push 1
push 2
push 4
add
rotl
swap
pall
pop
pop
push 1
push 2
push 4
add
rotl
add
pall
pop
push 1
push 2
push 4
add
rotl
rotl
pall
pop
pop
push 1
push 2
push 4
rotl
push 200
push 300
pall
pop
pop
pop
pop
pop
push 1
push 2
push 4
rotl
push 200
pop
pall
pop
pop
pop
push 1
push 2
push 4
rotl
push 200
swap
pall
pop
pop
pop
pop
push 1
push 2
push 4
rotl
push 200
add
pall
pop
pop
pop
push 1
push 2
push 4
rotl
push 200
rotl
pall
pop
pop
pop
pop
push 1
push 2
push 4
rotl
pop
push 300
pall
pop
pop
pop
push 1
push 2
push 4
rotl
pop
pop
pall
pop
push 1
push 2
push 4
rotl
pop
swap
pall
pop
pop
push 1
push 2
push 4
rotl
pop
add
pall
pop
push 1
push 2
push 4
rotl
pop
rotl
pall
pop
pop
push 1
push 2
push 4
rotl
swap
push 300
pall
pop
pop
pop
pop
push 1
push 2
push 4
rotl
swap
pop
pall
pop
pop
push 1
push 2
push 4
rotl
swap
swap
pall
pop
pop
pop
push 1
push 2
push 4
rotl
swap
add
pall
pop
pop
push 1
push 2
push 4
rotl
swap
rotl
pall
pop
pop
pop
push 1
push 2
push 4
rotl
add
push 300
pall
pop
pop
pop
push 1
push 2
push 4
rotl
add
pop
pall
pop
push 1
push 2
push 4
rotl
add
swap
pall
pop
pop
push 1
push 2
push 4
rotl
add
add
pall
pop
push 1
push 2
push 4
rotl
add
rotl
pall
pop
pop
push 1
push 2
push 4
rotl
rotl
push 300
pall
pop
pop
pop
pop
push 1
push 2
push 4
rotl
rotl
pop
pall
pop
pop
push 1
push 2
push 4
rotl
rotl
swap
pall
pop
pop
pop
push 1
push 2
push 4
rotl
rotl
add
pall
pop
pop
push 1
push 2
push 4
rotl
rotl
rotl
pall
pop
pop
pop
