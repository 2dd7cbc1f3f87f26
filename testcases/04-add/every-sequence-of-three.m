push 1
push 100
push 200
add
pall
pop
pop
push 1
push 100
swap
add
pall
pop
push 1
push 100
add
push 300
pall
pop
pop
push 1
push 100
add
pop
pall
push 1
push 2
push 100
push 200
add
pall
pop
pop
pop
push 1
push 2
push 100
pop
add
pall
pop
push 1
push 2
push 100
swap
add
pall
pop
pop
push 1
push 2
push 100
add
push 300
pall
pop
pop
pop
push 1
push 2
push 100
add
pop
pall
pop
push 1
push 2
push 100
add
swap
pall
pop
pop
push 1
push 2
push 100
add
add
pall
pop
push 1
push 2
pop
push 200
add
pall
pop
push 1
push 2
swap
push 200
add
pall
pop
pop
push 1
push 2
swap
swap
add
pall
pop
push 1
push 2
swap
add
push 300
pall
pop
pop
push 1
push 2
swap
add
pop
pall
push 1
push 2
add
push 200
push 300
pall
pop
pop
pop
push 1
push 2
add
push 200
pop
pall
pop
push 1
push 2
add
push 200
swap
pall
pop
pop
push 1
push 2
add
push 200
add
pall
pop
push 1
push 2
add
pop
push 300
pall
pop
push 1
push 2
push 4
push 100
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
push 100
pop
add
pall
pop
pop
push 1
push 2
push 4
push 100
swap
add
pall
pop
pop
pop
push 1
push 2
push 4
push 100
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
push 100
add
pop
pall
pop
pop
push 1
push 2
push 4
push 100
add
swap
pall
pop
pop
pop
push 1
push 2
push 4
push 100
add
add
pall
pop
pop
push 1
push 2
push 4
pop
push 200
add
pall
pop
pop
push 1
push 2
push 4
pop
swap
add
pall
pop
push 1
push 2
push 4
pop
add
push 300
pall
pop
pop
push 1
push 2
push 4
pop
add
pop
pall
push 1
push 2
push 4
swap
push 200
add
pall
pop
pop
pop
push 1
push 2
push 4
swap
pop
add
pall
pop
push 1
push 2
push 4
swap
swap
add
pall
pop
pop
push 1
push 2
push 4
swap
add
push 300
pall
pop
pop
pop
push 1
push 2
push 4
swap
add
pop
pall
pop
push 1
push 2
push 4
swap
add
swap
pall
pop
pop
push 1
push 2
push 4
swap
add
add
pall
pop
push 1
push 2
push 4
add
push 200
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
push 200
pop
pall
pop
pop
push 1
push 2
push 4
add
push 200
swap
pall
pop
pop
pop
push 1
push 2
push 4
add
push 200
add
pall
pop
pop
push 1
push 2
push 4
add
pop
push 300
pall
pop
pop
push 1
push 2
push 4
add
pop
pop
pall
push 1
push 2
push 4
add
swap
push 300
pall
pop
pop
pop
push 1
push 2
push 4
add
swap
pop
pall
pop
push 1
push 2
push 4
add
swap
swap
pall
pop
pop
push 1
push 2
push 4
add
swap
add
pall
pop
push 1
push 2
push 4
add
add
push 300
pall
pop
pop
push 1
push 2
push 4
add
add
pop
pall
push 1
push 2
push 4
push 8
push 100
push 200
add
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
pop
add
pall
pop
pop
pop
push 1
push 2
push 4
push 8
push 100
swap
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
add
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
push 100
add
pop
pall
pop
pop
pop
push 1
push 2
push 4
push 8
push 100
add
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
push 100
add
add
pall
pop
pop
pop
push 1
push 2
push 4
push 8
pop
push 200
add
pall
pop
pop
pop
push 1
push 2
push 4
push 8
pop
pop
add
pall
pop
push 1
push 2
push 4
push 8
pop
swap
add
pall
pop
pop
push 1
push 2
push 4
push 8
pop
add
push 300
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
pop
pall
pop
push 1
push 2
push 4
push 8
pop
add
swap
pall
pop
pop
push 1
push 2
push 4
push 8
pop
add
add
pall
pop
push 1
push 2
push 4
push 8
swap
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
swap
pop
add
pall
pop
pop
push 1
push 2
push 4
push 8
swap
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
swap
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
swap
add
pop
pall
pop
pop
push 1
push 2
push 4
push 8
swap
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
swap
add
add
pall
pop
pop
push 1
push 2
push 4
push 8
add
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
push 8
add
push 200
pop
pall
pop
pop
pop
push 1
push 2
push 4
push 8
add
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
push 8
add
push 200
add
pall
pop
pop
pop
push 1
push 2
push 4
push 8
add
pop
push 300
pall
pop
pop
pop
push 1
push 2
push 4
push 8
add
pop
pop
pall
pop
push 1
push 2
push 4
push 8
add
pop
swap
pall
pop
pop
push 1
push 2
push 4
push 8
add
pop
add
pall
pop
push 1
push 2
push 4
push 8
add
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
push 8
add
swap
pop
pall
pop
pop
push 1
push 2
push 4
push 8
add
swap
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
swap
add
pall
pop
pop
push 1
push 2
push 4
push 8
add
add
push 300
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
pop
pall
pop
push 1
push 2
push 4
push 8
add
add
swap
pall
pop
pop
push 1
push 2
push 4
push 8
add
add
add
pall
pop
