push 1
push 2
push 4
push 8
push 100
push 200
rotr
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
rotr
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
push 8
push 100
add
rotr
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
push 8
push 100
rotr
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
rotr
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
rotr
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
rotr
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
rotr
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
rotr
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
push 8
pop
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
push 8
pop
pop
rotr
pall
pop
pop
push 1
push 2
push 4
push 8
pop
swap
rotr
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
rotr
pall
pop
pop
push 1
push 2
push 4
push 8
pop
rotl
rotr
pall
pop
pop
pop
push 1
push 2
push 4
push 8
pop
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
push 8
pop
rotr
pop
pall
pop
pop
push 1
push 2
push 4
push 8
pop
rotr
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
rotr
add
pall
pop
pop
push 1
push 2
push 4
push 8
pop
rotr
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
rotr
rotr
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
push 8
swap
pop
rotr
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
rotr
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
rotr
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
rotr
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
push 8
swap
rotr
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
push 8
swap
rotr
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
push 8
swap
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
push 8
add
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
push 8
add
pop
rotr
pall
pop
pop
push 1
push 2
push 4
push 8
add
swap
rotr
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
rotr
pall
pop
pop
push 1
push 2
push 4
push 8
add
rotl
rotr
pall
pop
pop
pop
push 1
push 2
push 4
push 8
add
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
push 8
add
rotr
pop
pall
pop
pop
push 1
push 2
push 4
push 8
add
rotr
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
rotr
add
pall
pop
pop
push 1
push 2
push 4
push 8
add
rotr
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
rotr
rotr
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
push 8
rotl
pop
rotr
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
rotr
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
rotr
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
rotr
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
push 8
rotl
rotr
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
push 8
rotl
rotr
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
push 8
rotl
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
push 8
rotr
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
rotr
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
rotr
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
rotr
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
rotr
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
rotr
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
push 8
rotr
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
rotr
pop
pop
pall
pop
pop
push 1
push 2
push 4
push 8
rotr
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
rotr
pop
add
pall
pop
pop
push 1
push 2
push 4
push 8
rotr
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
rotr
pop
rotr
pall
pop
pop
pop
push 1
push 2
push 4
push 8
rotr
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
rotr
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
rotr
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
rotr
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
rotr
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
rotr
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
push 8
rotr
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
rotr
add
pop
pall
pop
pop
push 1
push 2
push 4
push 8
rotr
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
rotr
add
add
pall
pop
pop
push 1
push 2
push 4
push 8
rotr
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
rotr
add
rotr
pall
pop
pop
pop
push 1
push 2
push 4
push 8
rotr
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
rotr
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
rotr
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
rotr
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
rotr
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
rotr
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
push 8
rotr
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
push 8
rotr
rotr
pop
pall
pop
pop
pop
push 1
push 2
push 4
push 8
rotr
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
push 8
rotr
rotr
add
pall
pop
pop
pop
push 1
push 2
push 4
push 8
rotr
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
push 8
rotr
rotr
rotr
pall
pop
pop
pop
pop
