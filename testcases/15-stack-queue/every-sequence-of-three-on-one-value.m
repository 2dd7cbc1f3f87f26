push 1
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
push 1
push 100
pop
queue
push 300
stack
pall
pop
pop
push 1
push 100
swap
queue
push 300
stack
pall
pop
pop
pop
push 1
push 100
add
queue
push 300
stack
pall
pop
pop
push 1
push 100
rotl
queue
push 300
stack
pall
pop
pop
pop
push 1
push 100
rotr
queue
push 300
stack
pall
pop
pop
pop
push 1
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
push 1
push 100
queue
push 200
stack
pop
pall
pop
pop
push 1
push 100
queue
push 200
stack
swap
pall
pop
pop
pop
push 1
push 100
queue
push 200
stack
add
pall
pop
pop
push 1
push 100
queue
push 200
stack
rotl
pall
pop
pop
pop
push 1
push 100
queue
push 200
stack
rotr
pall
pop
pop
pop
push 1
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
push 1
pop
push 200
queue
push 300
stack
pall
pop
pop
push 1
pop
rotl
queue
push 300
stack
pall
pop
push 1
pop
rotr
queue
push 300
stack
pall
pop
push 1
pop
queue
push 200
stack
push 300
pall
pop
pop
push 1
pop
queue
push 200
stack
pop
pall
push 1
pop
queue
push 200
stack
rotl
pall
pop
push 1
pop
queue
push 200
stack
rotr
pall
pop
push 1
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
push 1
rotl
push 200
queue
push 300
stack
pall
pop
pop
pop
push 1
rotl
pop
queue
push 300
stack
pall
pop
push 1
rotl
rotl
queue
push 300
stack
pall
pop
pop
push 1
rotl
rotr
queue
push 300
stack
pall
pop
pop
push 1
rotl
queue
push 200
stack
push 300
pall
pop
pop
pop
push 1
rotl
queue
push 200
stack
pop
pall
pop
push 1
rotl
queue
push 200
stack
swap
pall
pop
pop
push 1
rotl
queue
push 200
stack
add
pall
pop
push 1
rotl
queue
push 200
stack
rotl
pall
pop
pop
push 1
rotl
queue
push 200
stack
rotr
pall
pop
pop
push 1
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
push 1
rotr
push 200
queue
push 300
stack
pall
pop
pop
pop
push 1
rotr
pop
queue
push 300
stack
pall
pop
push 1
rotr
rotl
queue
push 300
stack
pall
pop
pop
push 1
rotr
rotr
queue
push 300
stack
pall
pop
pop
push 1
rotr
queue
push 200
stack
push 300
pall
pop
pop
pop
push 1
rotr
queue
push 200
stack
pop
pall
pop
push 1
rotr
queue
push 200
stack
swap
pall
pop
pop
push 1
rotr
queue
push 200
stack
add
pall
pop
push 1
rotr
queue
push 200
stack
rotl
pall
pop
pop
push 1
rotr
queue
push 200
stack
rotr
pall
pop
pop
push 1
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
push 1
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
push 1
queue
push 100
stack
push 200
pop
pall
pop
pop
push 1
queue
push 100
stack
push 200
swap
pall
pop
pop
pop
push 1
queue
push 100
stack
push 200
add
pall
pop
pop
push 1
queue
push 100
stack
push 200
rotl
pall
pop
pop
pop
push 1
queue
push 100
stack
push 200
rotr
pall
pop
pop
pop
push 1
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
push 1
queue
push 100
stack
pop
push 300
pall
pop
pop
push 1
queue
push 100
stack
pop
pop
pall
push 1
queue
push 100
stack
pop
rotl
pall
pop
push 1
queue
push 100
stack
pop
rotr
pall
pop
push 1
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
push 1
queue
push 100
stack
swap
push 300
pall
pop
pop
pop
push 1
queue
push 100
stack
swap
pop
pall
pop
push 1
queue
push 100
stack
swap
swap
pall
pop
pop
push 1
queue
push 100
stack
swap
add
pall
pop
push 1
queue
push 100
stack
swap
rotl
pall
pop
pop
push 1
queue
push 100
stack
swap
rotr
pall
pop
pop
push 1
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
push 1
queue
push 100
stack
add
push 300
pall
pop
pop
push 1
queue
push 100
stack
add
pop
pall
push 1
queue
push 100
stack
add
rotl
pall
pop
push 1
queue
push 100
stack
add
rotr
pall
pop
push 1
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
push 1
queue
push 100
stack
rotl
push 300
pall
pop
pop
pop
push 1
queue
push 100
stack
rotl
pop
pall
pop
push 1
queue
push 100
stack
rotl
swap
pall
pop
pop
push 1
queue
push 100
stack
rotl
add
pall
pop
push 1
queue
push 100
stack
rotl
rotl
pall
pop
pop
push 1
queue
push 100
stack
rotl
rotr
pall
pop
pop
push 1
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
push 1
queue
push 100
stack
rotr
push 300
pall
pop
pop
pop
push 1
queue
push 100
stack
rotr
pop
pall
pop
push 1
queue
push 100
stack
rotr
swap
pall
pop
pop
push 1
queue
push 100
stack
rotr
add
pall
pop
push 1
queue
push 100
stack
rotr
rotl
pall
pop
pop
push 1
queue
push 100
stack
rotr
rotr
pall
pop
pop
push 1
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
push 1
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
push 1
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
push 1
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
push 1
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
push 1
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
push 1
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
push 1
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
