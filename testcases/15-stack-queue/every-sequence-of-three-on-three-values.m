push 1
push 2
push 4
push 100
push 200
queue
push 300
stack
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
push 100
pop
queue
push 300
stack
pall
pop
pop
pop
pop
push 1
push 2
push 4
push 100
swap
queue
push 300
stack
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
add
queue
push 300
stack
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
queue
push 300
stack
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
queue
push 300
stack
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
queue
push 200
stack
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
push 100
queue
push 200
stack
pop
pall
pop
pop
pop
pop
push 1
push 2
push 4
push 100
queue
push 200
stack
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
push 100
queue
push 200
stack
add
pall
pop
pop
pop
pop
push 1
push 2
push 4
push 100
queue
push 200
stack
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
queue
push 200
stack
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
queue
push 200
stack
queue
push 300
stack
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
pop
push 200
queue
push 300
stack
pall
pop
pop
pop
pop
push 1
push 2
push 4
pop
pop
queue
push 300
stack
pall
pop
pop
push 1
push 2
push 4
pop
swap
queue
push 300
stack
pall
pop
pop
pop
push 1
push 2
push 4
pop
add
queue
push 300
stack
pall
pop
pop
push 1
push 2
push 4
pop
rotl
queue
push 300
stack
pall
pop
pop
pop
push 1
push 2
push 4
pop
rotr
queue
push 300
stack
pall
pop
pop
pop
push 1
push 2
push 4
pop
queue
push 200
stack
push 300
pall
pop
pop
pop
pop
push 1
push 2
push 4
pop
queue
push 200
stack
pop
pall
pop
pop
push 1
push 2
push 4
pop
queue
push 200
stack
swap
pall
pop
pop
pop
push 1
push 2
push 4
pop
queue
push 200
stack
add
pall
pop
pop
push 1
push 2
push 4
pop
queue
push 200
stack
rotl
pall
pop
pop
pop
push 1
push 2
push 4
pop
queue
push 200
stack
rotr
pall
pop
pop
pop
push 1
push 2
push 4
pop
queue
push 200
stack
queue
push 300
stack
pall
pop
pop
pop
pop
push 1
push 2
push 4
swap
push 200
queue
push 300
stack
pall
pop
pop
pop
pop
pop
push 1
push 2
push 4
swap
pop
queue
push 300
stack
pall
pop
pop
pop
push 1
push 2
push 4
swap
swap
queue
push 300
stack
pall
pop
pop
pop
pop
push 1
push 2
push 4
swap
add
queue
push 300
stack
pall
pop
pop
pop
push 1
push 2
push 4
swap
rotl
queue
push 300
stack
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
queue
push 300
stack
pall
pop
pop
pop
pop
push 1
push 2
push 4
swap
queue
push 200
stack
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
swap
queue
push 200
stack
pop
pall
pop
pop
pop
push 1
push 2
push 4
swap
queue
push 200
stack
swap
pall
pop
pop
pop
pop
push 1
push 2
push 4
swap
queue
push 200
stack
add
pall
pop
pop
pop
push 1
push 2
push 4
swap
queue
push 200
stack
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
queue
push 200
stack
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
queue
push 200
stack
queue
push 300
stack
pall
pop
pop
pop
pop
pop
push 1
push 2
push 4
add
push 200
queue
push 300
stack
pall
pop
pop
pop
pop
push 1
push 2
push 4
add
pop
queue
push 300
stack
pall
pop
pop
push 1
push 2
push 4
add
swap
queue
push 300
stack
pall
pop
pop
pop
push 1
push 2
push 4
add
add
queue
push 300
stack
pall
pop
pop
push 1
push 2
push 4
add
rotl
queue
push 300
stack
pall
pop
pop
pop
push 1
push 2
push 4
add
rotr
queue
push 300
stack
pall
pop
pop
pop
push 1
push 2
push 4
add
queue
push 200
stack
push 300
pall
pop
pop
pop
pop
push 1
push 2
push 4
add
queue
push 200
stack
pop
pall
pop
pop
push 1
push 2
push 4
add
queue
push 200
stack
swap
pall
pop
pop
pop
push 1
push 2
push 4
add
queue
push 200
stack
add
pall
pop
pop
push 1
push 2
push 4
add
queue
push 200
stack
rotl
pall
pop
pop
pop
push 1
push 2
push 4
add
queue
push 200
stack
rotr
pall
pop
pop
pop
push 1
push 2
push 4
add
queue
push 200
stack
queue
push 300
stack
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
queue
push 300
stack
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
pop
queue
push 300
stack
pall
pop
pop
pop
push 1
push 2
push 4
rotl
swap
queue
push 300
stack
pall
pop
pop
pop
pop
push 1
push 2
push 4
rotl
add
queue
push 300
stack
pall
pop
pop
pop
push 1
push 2
push 4
rotl
rotl
queue
push 300
stack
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
queue
push 300
stack
pall
pop
pop
pop
pop
push 1
push 2
push 4
rotl
queue
push 200
stack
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
queue
push 200
stack
pop
pall
pop
pop
pop
push 1
push 2
push 4
rotl
queue
push 200
stack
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
queue
push 200
stack
add
pall
pop
pop
pop
push 1
push 2
push 4
rotl
queue
push 200
stack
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
queue
push 200
stack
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
queue
push 200
stack
queue
push 300
stack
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
queue
push 300
stack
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
pop
queue
push 300
stack
pall
pop
pop
pop
push 1
push 2
push 4
rotr
swap
queue
push 300
stack
pall
pop
pop
pop
pop
push 1
push 2
push 4
rotr
add
queue
push 300
stack
pall
pop
pop
pop
push 1
push 2
push 4
rotr
rotl
queue
push 300
stack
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
queue
push 300
stack
pall
pop
pop
pop
pop
push 1
push 2
push 4
rotr
queue
push 200
stack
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
queue
push 200
stack
pop
pall
pop
pop
pop
push 1
push 2
push 4
rotr
queue
push 200
stack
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
queue
push 200
stack
add
pall
pop
pop
pop
push 1
push 2
push 4
rotr
queue
push 200
stack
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
queue
push 200
stack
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
queue
push 200
stack
queue
push 300
stack
pall
pop
pop
pop
pop
pop
push 1
push 2
push 4
queue
push 100
stack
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
queue
push 100
stack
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
queue
push 100
stack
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
queue
push 100
stack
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
queue
push 100
stack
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
queue
push 100
stack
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
queue
push 100
stack
push 200
queue
push 300
stack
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
queue
push 100
stack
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
queue
push 100
stack
pop
pop
pall
pop
pop
push 1
push 2
push 4
queue
push 100
stack
pop
swap
pall
pop
pop
pop
push 1
push 2
push 4
queue
push 100
stack
pop
add
pall
pop
pop
push 1
push 2
push 4
queue
push 100
stack
pop
rotl
pall
pop
pop
pop
push 1
push 2
push 4
queue
push 100
stack
pop
rotr
pall
pop
pop
pop
push 1
push 2
push 4
queue
push 100
stack
pop
queue
push 300
stack
pall
pop
pop
pop
pop
push 1
push 2
push 4
queue
push 100
stack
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
queue
push 100
stack
swap
pop
pall
pop
pop
pop
push 1
push 2
push 4
queue
push 100
stack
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
queue
push 100
stack
swap
add
pall
pop
pop
pop
push 1
push 2
push 4
queue
push 100
stack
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
queue
push 100
stack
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
queue
push 100
stack
swap
queue
push 300
stack
pall
pop
pop
pop
pop
pop
push 1
push 2
push 4
queue
push 100
stack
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
queue
push 100
stack
add
pop
pall
pop
pop
push 1
push 2
push 4
queue
push 100
stack
add
swap
pall
pop
pop
pop
push 1
push 2
push 4
queue
push 100
stack
add
add
pall
pop
pop
push 1
push 2
push 4
queue
push 100
stack
add
rotl
pall
pop
pop
pop
push 1
push 2
push 4
queue
push 100
stack
add
rotr
pall
pop
pop
pop
push 1
push 2
push 4
queue
push 100
stack
add
queue
push 300
stack
pall
pop
pop
pop
pop
push 1
push 2
push 4
queue
push 100
stack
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
queue
push 100
stack
rotl
pop
pall
pop
pop
pop
push 1
push 2
push 4
queue
push 100
stack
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
queue
push 100
stack
rotl
add
pall
pop
pop
pop
push 1
push 2
push 4
queue
push 100
stack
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
queue
push 100
stack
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
queue
push 100
stack
rotl
queue
push 300
stack
pall
pop
pop
pop
pop
pop
push 1
push 2
push 4
queue
push 100
stack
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
queue
push 100
stack
rotr
pop
pall
pop
pop
pop
push 1
push 2
push 4
queue
push 100
stack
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
queue
push 100
stack
rotr
add
pall
pop
pop
pop
push 1
push 2
push 4
queue
push 100
stack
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
queue
push 100
stack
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
queue
push 100
stack
rotr
queue
push 300
stack
pall
pop
pop
pop
pop
pop
push 1
push 2
push 4
queue
push 100
stack
queue
push 200
stack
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
queue
push 100
stack
queue
push 200
stack
pop
pall
pop
pop
pop
pop
push 1
push 2
push 4
queue
push 100
stack
queue
push 200
stack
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
queue
push 100
stack
queue
push 200
stack
add
pall
pop
pop
pop
pop
push 1
push 2
push 4
queue
push 100
stack
queue
push 200
stack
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
queue
push 100
stack
queue
push 200
stack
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
queue
push 100
stack
queue
push 200
stack
queue
push 300
stack
pall
pop
pop
pop
pop
pop
pop
