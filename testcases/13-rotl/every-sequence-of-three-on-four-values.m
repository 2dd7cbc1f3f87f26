push 1
push 2
push 4
push 8
push 100
push 200
rotl
pall
pop
pop
pop
pop
pop
pop
push 1
push 2
push 4
push 8
push 100
pop
rotl
pall
pop
pop
pop
pop
push 1
push 2
push 4
push 8
push 100
swap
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
push 8
push 100
add
rotl
pall
pop
pop
pop
pop
push 1
push 2
push 4
push 8
push 100
rotl
push 300
pall
pop
pop
pop
pop
pop
pop
push 1
push 2
push 4
push 8
push 100
rotl
pop
pall
pop
pop
pop
pop
push 1
push 2
push 4
push 8
push 100
rotl
swap
pall
pop
pop
pop
pop
pop
push 1
push 2
push 4
push 8
push 100
rotl
add
pall
pop
pop
pop
pop
push 1
push 2
push 4
push 8
push 100
rotl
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
push 8
pop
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
push 8
pop
pop
rotl
pall
pop
pop
push 1
push 2
push 4
push 8
pop
swap
rotl
pall
pop
pop
pop
push 1
push 2
push 4
push 8
pop
add
rotl
pall
pop
pop
push 1
push 2
push 4
push 8
pop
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
push 8
pop
rotl
pop
pall
pop
pop
push 1
push 2
push 4
push 8
pop
rotl
swap
pall
pop
pop
pop
push 1
push 2
push 4
push 8
pop
rotl
add
pall
pop
pop
push 1
push 2
push 4
push 8
pop
rotl
rotl
pall
pop
pop
pop
push 1
push 2
push 4
push 8
swap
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
push 8
swap
pop
rotl
pall
pop
pop
pop
push 1
push 2
push 4
push 8
swap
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
push 8
swap
add
rotl
pall
pop
pop
pop
push 1
push 2
push 4
push 8
swap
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
push 8
swap
rotl
pop
pall
pop
pop
pop
push 1
push 2
push 4
push 8
swap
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
push 8
swap
rotl
add
pall
pop
pop
pop
push 1
push 2
push 4
push 8
swap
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
push 8
add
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
push 8
add
pop
rotl
pall
pop
pop
push 1
push 2
push 4
push 8
add
swap
rotl
pall
pop
pop
pop
push 1
push 2
push 4
push 8
add
add
rotl
pall
pop
pop
push 1
push 2
push 4
push 8
add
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
push 8
add
rotl
pop
pall
pop
pop
push 1
push 2
push 4
push 8
add
rotl
swap
pall
pop
pop
pop
push 1
push 2
push 4
push 8
add
rotl
add
pall
pop
pop
push 1
push 2
push 4
push 8
add
rotl
rotl
pall
pop
pop
pop
push 1
push 2
push 4
push 8
rotl
push 200
push 300
pall
pop
pop
pop
pop
pop
pop
push 1
push 2
push 4
push 8
rotl
push 200
pop
pall
pop
pop
pop
pop
push 1
push 2
push 4
push 8
rotl
push 200
swap
pall
pop
pop
pop
pop
pop
push 1
push 2
push 4
push 8
rotl
push 200
add
pall
pop
pop
pop
pop
push 1
push 2
push 4
push 8
rotl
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
push 8
rotl
pop
push 300
pall
pop
pop
pop
pop
push 1
push 2
push 4
push 8
rotl
pop
pop
pall
pop
pop
push 1
push 2
push 4
push 8
rotl
pop
swap
pall
pop
pop
pop
push 1
push 2
push 4
push 8
rotl
pop
add
pall
pop
pop
push 1
push 2
push 4
push 8
rotl
pop
rotl
pall
pop
pop
pop
push 1
push 2
push 4
push 8
rotl
swap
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
push 8
rotl
swap
pop
pall
pop
pop
pop
push 1
push 2
push 4
push 8
rotl
swap
swap
pall
pop
pop
pop
pop
push 1
push 2
push 4
push 8
rotl
swap
add
pall
pop
pop
pop
push 1
push 2
push 4
push 8
rotl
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
push 8
rotl
add
push 300
pall
pop
pop
pop
pop
push 1
push 2
push 4
push 8
rotl
add
pop
pall
pop
pop
push 1
push 2
push 4
push 8
rotl
add
swap
pall
pop
pop
pop
push 1
push 2
push 4
push 8
rotl
add
add
pall
pop
pop
push 1
push 2
push 4
push 8
rotl
add
rotl
pall
pop
pop
pop
push 1
push 2
push 4
push 8
rotl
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
push 8
rotl
rotl
pop
pall
pop
pop
pop
push 1
push 2
push 4
push 8
rotl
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
push 8
rotl
rotl
add
pall
pop
pop
pop
push 1
push 2
push 4
push 8
rotl
rotl
rotl
pall
pop
pop
pop
pop
