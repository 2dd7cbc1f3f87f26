push 1
push 2
push 100
push 200
rotr
pall
pop
pop
pop
pop
push 1
push 2
push 100
pop
rotr
pall
pop
pop
push 1
push 2
push 100
swap
rotr
pall
pop
pop
pop
push 1
push 2
push 100
add
rotr
pall
pop
pop
push 1
push 2
push 100
rotl
rotr
pall
pop
pop
pop
push 1
push 2
push 100
rotr
push 300
pall
pop
pop
pop
pop
push 1
push 2
push 100
rotr
pop
pall
pop
pop
push 1
push 2
push 100
rotr
swap
pall
pop
pop
pop
push 1
push 2
push 100
rotr
add
pall
pop
pop
push 1
push 2
push 100
rotr
rotl
pall
pop
pop
pop
push 1
push 2
push 100
rotr
rotr
pall
pop
pop
pop
push 1
push 2
pop
push 200
rotr
pall
pop
pop
push 1
push 2
pop
pop
rotr
pall
push 1
push 2
pop
rotl
rotr
pall
pop
push 1
push 2
pop
rotr
push 300
pall
pop
pop
push 1
push 2
pop
rotr
pop
pall
push 1
push 2
pop
rotr
rotl
pall
pop
push 1
push 2
pop
rotr
rotr
pall
pop
push 1
push 2
swap
push 200
rotr
pall
pop
pop
pop
push 1
push 2
swap
pop
rotr
pall
pop
push 1
push 2
swap
swap
rotr
pall
pop
pop
push 1
push 2
swap
add
rotr
pall
pop
push 1
push 2
swap
rotl
rotr
pall
pop
pop
push 1
push 2
swap
rotr
push 300
pall
pop
pop
pop
push 1
push 2
swap
rotr
pop
pall
pop
push 1
push 2
swap
rotr
swap
pall
pop
pop
push 1
push 2
swap
rotr
add
pall
pop
push 1
push 2
swap
rotr
rotl
pall
pop
pop
push 1
push 2
swap
rotr
rotr
pall
pop
pop
push 1
push 2
add
push 200
rotr
pall
pop
pop
push 1
push 2
add
pop
rotr
pall
push 1
push 2
add
rotl
rotr
pall
pop
push 1
push 2
add
rotr
push 300
pall
pop
pop
push 1
push 2
add
rotr
pop
pall
push 1
push 2
add
rotr
rotl
pall
pop
push 1
push 2
add
rotr
rotr
pall
pop
push 1
push 2
rotl
push 200
rotr
pall
pop
pop
pop
push 1
push 2
rotl
pop
rotr
pall
pop
push 1
push 2
rotl
swap
rotr
pall
pop
pop
push 1
push 2
rotl
add
rotr
pall
pop
push 1
push 2
rotl
rotl
rotr
pall
pop
pop
push 1
push 2
rotl
rotr
push 300
pall
pop
pop
pop
push 1
push 2
rotl
rotr
pop
pall
pop
push 1
push 2
rotl
rotr
swap
pall
pop
pop
push 1
push 2
rotl
rotr
add
pall
pop
push 1
push 2
rotl
rotr
rotl
pall
pop
pop
push 1
push 2
rotl
rotr
rotr
pall
pop
pop
push 1
push 2
rotr
push 200
push 300
pall
pop
pop
pop
pop
push 1
push 2
rotr
push 200
pop
pall
pop
pop
push 1
push 2
rotr
push 200
swap
pall
pop
pop
pop
push 1
push 2
rotr
push 200
add
pall
pop
pop
push 1
push 2
rotr
push 200
rotl
pall
pop
pop
pop
push 1
push 2
rotr
push 200
rotr
pall
pop
pop
pop
push 1
push 2
rotr
pop
push 300
pall
pop
pop
push 1
push 2
rotr
pop
pop
pall
push 1
push 2
rotr
pop
rotl
pall
pop
push 1
push 2
rotr
pop
rotr
pall
pop
push 1
push 2
rotr
swap
push 300
pall
pop
pop
pop
push 1
push 2
rotr
swap
pop
pall
pop
push 1
push 2
rotr
swap
swap
pall
pop
pop
push 1
push 2
rotr
swap
add
pall
pop
push 1
push 2
rotr
swap
rotl
pall
pop
pop
push 1
push 2
rotr
swap
rotr
pall
pop
pop
push 1
push 2
rotr
add
push 300
pall
pop
pop
push 1
push 2
rotr
add
pop
pall
push 1
push 2
rotr
add
rotl
pall
pop
push 1
push 2
rotr
add
rotr
pall
pop
push 1
push 2
rotr
rotl
push 300
pall
pop
pop
pop
push 1
push 2
rotr
rotl
pop
pall
pop
push 1
push 2
rotr
rotl
swap
pall
pop
pop
push 1
push 2
rotr
rotl
add
pall
pop
push 1
push 2
rotr
rotl
rotl
pall
pop
pop
push 1
push 2
rotr
rotl
rotr
pall
pop
pop
push 1
push 2
rotr
rotr
push 300
pall
pop
pop
pop
push 1
push 2
rotr
rotr
pop
pall
pop
push 1
push 2
rotr
rotr
swap
pall
pop
pop
push 1
push 2
rotr
rotr
add
pall
pop
push 1
push 2
rotr
rotr
rotl
pall
pop
pop
push 1
push 2
rotr
rotr
rotr
pall
pop
pop
