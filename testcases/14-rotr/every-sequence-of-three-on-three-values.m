push 1
push 2
push 4
push 100
push 200
rotr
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
rotr
pall
pop
pop
pop
push 1
push 2
push 4
push 100
swap
rotr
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
rotr
pall
pop
pop
pop
push 1
push 2
push 4
push 100
rotl
rotr
pall
pop
pop
pop
pop
push 1
push 2
push 4
push 100
rotr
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
rotr
pop
pall
pop
pop
pop
push 1
push 2
push 4
push 100
rotr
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
rotr
add
pall
pop
pop
pop
push 1
push 2
push 4
push 100
rotr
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
rotr
rotr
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
rotr
pall
pop
pop
pop
push 1
push 2
push 4
pop
pop
rotr
pall
pop
push 1
push 2
push 4
pop
swap
rotr
pall
pop
pop
push 1
push 2
push 4
pop
add
rotr
pall
pop
push 1
push 2
push 4
pop
rotl
rotr
pall
pop
pop
push 1
push 2
push 4
pop
rotr
push 300
pall
pop
pop
pop
push 1
push 2
push 4
pop
rotr
pop
pall
pop
push 1
push 2
push 4
pop
rotr
swap
pall
pop
pop
push 1
push 2
push 4
pop
rotr
add
pall
pop
push 1
push 2
push 4
pop
rotr
rotl
pall
pop
pop
push 1
push 2
push 4
pop
rotr
rotr
pall
pop
pop
push 1
push 2
push 4
swap
push 200
rotr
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
rotr
pall
pop
pop
push 1
push 2
push 4
swap
swap
rotr
pall
pop
pop
pop
push 1
push 2
push 4
swap
add
rotr
pall
pop
pop
push 1
push 2
push 4
swap
rotl
rotr
pall
pop
pop
pop
push 1
push 2
push 4
swap
rotr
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
rotr
pop
pall
pop
pop
push 1
push 2
push 4
swap
rotr
swap
pall
pop
pop
pop
push 1
push 2
push 4
swap
rotr
add
pall
pop
pop
push 1
push 2
push 4
swap
rotr
rotl
pall
pop
pop
pop
push 1
push 2
push 4
swap
rotr
rotr
pall
pop
pop
pop
push 1
push 2
push 4
add
push 200
rotr
pall
pop
pop
pop
push 1
push 2
push 4
add
pop
rotr
pall
pop
push 1
push 2
push 4
add
swap
rotr
pall
pop
pop
push 1
push 2
push 4
add
add
rotr
pall
pop
push 1
push 2
push 4
add
rotl
rotr
pall
pop
pop
push 1
push 2
push 4
add
rotr
push 300
pall
pop
pop
pop
push 1
push 2
push 4
add
rotr
pop
pall
pop
push 1
push 2
push 4
add
rotr
swap
pall
pop
pop
push 1
push 2
push 4
add
rotr
add
pall
pop
push 1
push 2
push 4
add
rotr
rotl
pall
pop
pop
push 1
push 2
push 4
add
rotr
rotr
pall
pop
pop
push 1
push 2
push 4
rotl
push 200
rotr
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
rotr
pall
pop
pop
push 1
push 2
push 4
rotl
swap
rotr
pall
pop
pop
pop
push 1
push 2
push 4
rotl
add
rotr
pall
pop
pop
push 1
push 2
push 4
rotl
rotl
rotr
pall
pop
pop
pop
push 1
push 2
push 4
rotl
rotr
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
rotr
pop
pall
pop
pop
push 1
push 2
push 4
rotl
rotr
swap
pall
pop
pop
pop
push 1
push 2
push 4
rotl
rotr
add
pall
pop
pop
push 1
push 2
push 4
rotl
rotr
rotl
pall
pop
pop
pop
push 1
push 2
push 4
rotl
rotr
rotr
pall
pop
pop
pop
push 1
push 2
push 4
rotr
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
rotr
push 200
pop
pall
pop
pop
pop
push 1
push 2
push 4
rotr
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
rotr
push 200
add
pall
pop
pop
pop
push 1
push 2
push 4
rotr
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
rotr
push 200
rotr
pall
pop
pop
pop
pop
push 1
push 2
push 4
rotr
pop
push 300
pall
pop
pop
pop
push 1
push 2
push 4
rotr
pop
pop
pall
pop
push 1
push 2
push 4
rotr
pop
swap
pall
pop
pop
push 1
push 2
push 4
rotr
pop
add
pall
pop
push 1
push 2
push 4
rotr
pop
rotl
pall
pop
pop
push 1
push 2
push 4
rotr
pop
rotr
pall
pop
pop
push 1
push 2
push 4
rotr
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
rotr
swap
pop
pall
pop
pop
push 1
push 2
push 4
rotr
swap
swap
pall
pop
pop
pop
push 1
push 2
push 4
rotr
swap
add
pall
pop
pop
push 1
push 2
push 4
rotr
swap
rotl
pall
pop
pop
pop
push 1
push 2
push 4
rotr
swap
rotr
pall
pop
pop
pop
push 1
push 2
push 4
rotr
add
push 300
pall
pop
pop
pop
push 1
push 2
push 4
rotr
add
pop
pall
pop
push 1
push 2
push 4
rotr
add
swap
pall
pop
pop
push 1
push 2
push 4
rotr
add
add
pall
pop
push 1
push 2
push 4
rotr
add
rotl
pall
pop
pop
push 1
push 2
push 4
rotr
add
rotr
pall
pop
pop
push 1
push 2
push 4
rotr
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
rotr
rotl
pop
pall
pop
pop
push 1
push 2
push 4
rotr
rotl
swap
pall
pop
pop
pop
push 1
push 2
push 4
rotr
rotl
add
pall
pop
pop
push 1
push 2
push 4
rotr
rotl
rotl
pall
pop
pop
pop
push 1
push 2
push 4
rotr
rotl
rotr
pall
pop
pop
pop
push 1
push 2
push 4
rotr
rotr
push 300
pall
pop
pop
pop
pop
push 1
push 2
push 4
rotr
rotr
pop
pall
pop
pop
push 1
push 2
push 4
rotr
rotr
swap
pall
pop
pop
pop
push 1
push 2
push 4
rotr
rotr
add
pall
pop
pop
push 1
push 2
push 4
rotr
rotr
rotl
pall
pop
pop
pop
push 1
push 2
push 4
rotr
rotr
rotr
pall
pop
pop
pop
