push 1
push 100
push 200
rotr
pall
pop
pop
pop
push 1
push 100
pop
rotr
pall
pop
push 1
push 100
swap
rotr
pall
pop
pop
push 1
push 100
add
rotr
pall
pop
push 1
push 100
rotl
rotr
pall
pop
pop
push 1
push 100
rotr
push 300
pall
pop
pop
pop
push 1
push 100
rotr
pop
pall
pop
push 1
push 100
rotr
swap
pall
pop
pop
push 1
push 100
rotr
add
pall
pop
push 1
push 100
rotr
rotl
pall
pop
pop
push 1
push 100
rotr
rotr
pall
pop
pop
push 1
pop
push 200
rotr
pall
pop
push 1
pop
rotl
rotr
pall
push 1
pop
rotr
push 300
pall
pop
push 1
pop
rotr
rotl
pall
push 1
pop
rotr
rotr
pall
push 1
rotl
push 200
rotr
pall
pop
pop
push 1
rotl
pop
rotr
pall
push 1
rotl
rotl
rotr
pall
pop
push 1
rotl
rotr
push 300
pall
pop
pop
push 1
rotl
rotr
pop
pall
push 1
rotl
rotr
rotl
pall
pop
push 1
rotl
rotr
rotr
pall
pop
push 1
rotr
push 200
push 300
pall
pop
pop
pop
push 1
rotr
push 200
pop
pall
pop
push 1
rotr
push 200
swap
pall
pop
pop
push 1
rotr
push 200
add
pall
pop
push 1
rotr
push 200
rotl
pall
pop
pop
push 1
rotr
push 200
rotr
pall
pop
pop
push 1
rotr
pop
push 300
pall
pop
push 1
rotr
pop
rotl
pall
push 1
rotr
pop
rotr
pall
push 1
rotr
rotl
push 300
pall
pop
pop
push 1
rotr
rotl
pop
pall
push 1
rotr
rotl
rotl
pall
pop
push 1
rotr
rotl
rotr
pall
pop
push 1
rotr
rotr
push 300
pall
pop
pop
push 1
rotr
rotr
pop
pall
push 1
rotr
rotr
rotl
pall
pop
push 1
rotr
rotr
rotr
pall
pop
