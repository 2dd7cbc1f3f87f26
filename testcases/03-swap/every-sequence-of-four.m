push 1
push 100
push 200
push 300
swap
pall
pop
pop
pop
pop
push 1
push 100
push 200
pop
swap
pall
pop
pop
push 1
push 100
push 200
swap
push 400
pall
pop
pop
pop
pop
push 1
push 100
push 200
swap
pop
pall
pop
pop
push 1
push 100
push 200
swap
swap
pall
pop
pop
pop
push 1
push 100
pop
push 300
swap
pall
pop
pop
push 1
push 100
swap
push 300
push 400
pall
pop
pop
pop
pop
push 1
push 100
swap
push 300
pop
pall
pop
pop
push 1
push 100
swap
push 300
swap
pall
pop
pop
pop
push 1
push 100
swap
pop
push 400
pall
pop
pop
push 1
push 100
swap
pop
pop
pall
push 1
push 100
swap
swap
push 400
pall
pop
pop
pop
push 1
push 100
swap
swap
pop
pall
pop
push 1
push 100
swap
swap
swap
pall
pop
pop
push 1
pop
push 200
push 300
swap
pall
pop
pop
push 1
push 2
push 100
push 200
push 300
swap
pall
pop
pop
pop
pop
pop
push 1
push 2
push 100
push 200
pop
swap
pall
pop
pop
pop
push 1
push 2
push 100
push 200
swap
push 400
pall
pop
pop
pop
pop
pop
push 1
push 2
push 100
push 200
swap
pop
pall
pop
pop
pop
push 1
push 2
push 100
push 200
swap
swap
pall
pop
pop
pop
pop
push 1
push 2
push 100
pop
push 300
swap
pall
pop
pop
pop
push 1
push 2
push 100
pop
swap
push 400
pall
pop
pop
pop
push 1
push 2
push 100
pop
swap
pop
pall
pop
push 1
push 2
push 100
pop
swap
swap
pall
pop
pop
push 1
push 2
push 100
swap
push 300
push 400
pall
pop
pop
pop
pop
pop
push 1
push 2
push 100
swap
push 300
pop
pall
pop
pop
pop
push 1
push 2
push 100
swap
push 300
swap
pall
pop
pop
pop
pop
push 1
push 2
push 100
swap
pop
push 400
pall
pop
pop
pop
push 1
push 2
push 100
swap
pop
pop
pall
pop
push 1
push 2
push 100
swap
pop
swap
pall
pop
pop
push 1
push 2
push 100
swap
swap
push 400
pall
pop
pop
pop
pop
push 1
push 2
push 100
swap
swap
pop
pall
pop
pop
push 1
push 2
push 100
swap
swap
swap
pall
pop
pop
pop
push 1
push 2
pop
push 200
push 300
swap
pall
pop
pop
pop
push 1
push 2
pop
push 200
swap
push 400
pall
pop
pop
pop
push 1
push 2
pop
push 200
swap
pop
pall
pop
push 1
push 2
pop
push 200
swap
swap
pall
pop
pop
push 1
push 2
swap
push 200
push 300
push 400
pall
pop
pop
pop
pop
pop
push 1
push 2
swap
push 200
push 300
pop
pall
pop
pop
pop
push 1
push 2
swap
push 200
push 300
swap
pall
pop
pop
pop
pop
push 1
push 2
swap
push 200
pop
push 400
pall
pop
pop
pop
push 1
push 2
swap
push 200
pop
pop
pall
pop
push 1
push 2
swap
push 200
pop
swap
pall
pop
pop
push 1
push 2
swap
push 200
swap
push 400
pall
pop
pop
pop
pop
push 1
push 2
swap
push 200
swap
pop
pall
pop
pop
push 1
push 2
swap
push 200
swap
swap
pall
pop
pop
pop
push 1
push 2
swap
pop
push 300
push 400
pall
pop
pop
pop
push 1
push 2
swap
pop
push 300
pop
pall
pop
push 1
push 2
swap
pop
push 300
swap
pall
pop
pop
push 1
push 2
swap
pop
pop
push 400
pall
pop
push 1
push 2
swap
swap
push 300
push 400
pall
pop
pop
pop
pop
push 1
push 2
swap
swap
push 300
pop
pall
pop
pop
push 1
push 2
swap
swap
push 300
swap
pall
pop
pop
pop
push 1
push 2
swap
swap
pop
push 400
pall
pop
pop
push 1
push 2
swap
swap
pop
pop
pall
push 1
push 2
swap
swap
swap
push 400
pall
pop
pop
pop
push 1
push 2
swap
swap
swap
pop
pall
pop
push 1
push 2
swap
swap
swap
swap
pall
pop
pop
push 1
push 2
push 4
push 100
push 200
push 300
swap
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
push 200
pop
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
push 200
swap
push 400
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
push 200
swap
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
push 200
swap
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
pop
push 300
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
pop
pop
swap
pall
pop
pop
push 1
push 2
push 4
push 100
pop
swap
push 400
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
swap
pop
pall
pop
pop
push 1
push 2
push 4
push 100
pop
swap
swap
pall
pop
pop
pop
push 1
push 2
push 4
push 100
swap
push 300
push 400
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
swap
push 300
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
swap
push 300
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
swap
pop
push 400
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
pop
pop
pall
pop
pop
push 1
push 2
push 4
push 100
swap
pop
swap
pall
pop
pop
pop
push 1
push 2
push 4
push 100
swap
swap
push 400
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
swap
swap
pop
pall
pop
pop
pop
push 1
push 2
push 4
push 100
swap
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
pop
push 200
push 300
swap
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
pop
swap
pall
pop
pop
push 1
push 2
push 4
pop
push 200
swap
push 400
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
swap
pop
pall
pop
pop
push 1
push 2
push 4
pop
push 200
swap
swap
pall
pop
pop
pop
push 1
push 2
push 4
pop
pop
push 300
swap
pall
pop
pop
push 1
push 2
push 4
pop
swap
push 300
push 400
pall
pop
pop
pop
pop
push 1
push 2
push 4
pop
swap
push 300
pop
pall
pop
pop
push 1
push 2
push 4
pop
swap
push 300
swap
pall
pop
pop
pop
push 1
push 2
push 4
pop
swap
pop
push 400
pall
pop
pop
push 1
push 2
push 4
pop
swap
pop
pop
pall
push 1
push 2
push 4
pop
swap
swap
push 400
pall
pop
pop
pop
push 1
push 2
push 4
pop
swap
swap
pop
pall
pop
push 1
push 2
push 4
pop
swap
swap
swap
pall
pop
pop
push 1
push 2
push 4
swap
push 200
push 300
push 400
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
swap
push 200
push 300
pop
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
push 300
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
swap
push 200
pop
push 400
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
pop
pop
pall
pop
pop
push 1
push 2
push 4
swap
push 200
pop
swap
pall
pop
pop
pop
push 1
push 2
push 4
swap
push 200
swap
push 400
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
push 200
swap
pop
pall
pop
pop
pop
push 1
push 2
push 4
swap
push 200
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
swap
pop
push 300
push 400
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
push 300
pop
pall
pop
pop
push 1
push 2
push 4
swap
pop
push 300
swap
pall
pop
pop
pop
push 1
push 2
push 4
swap
pop
pop
push 400
pall
pop
pop
push 1
push 2
push 4
swap
pop
pop
pop
pall
push 1
push 2
push 4
swap
pop
swap
push 400
pall
pop
pop
pop
push 1
push 2
push 4
swap
pop
swap
pop
pall
pop
push 1
push 2
push 4
swap
pop
swap
swap
pall
pop
pop
push 1
push 2
push 4
swap
swap
push 300
push 400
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
swap
push 300
pop
pall
pop
pop
pop
push 1
push 2
push 4
swap
swap
push 300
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
swap
pop
push 400
pall
pop
pop
pop
push 1
push 2
push 4
swap
swap
pop
pop
pall
pop
push 1
push 2
push 4
swap
swap
pop
swap
pall
pop
pop
push 1
push 2
push 4
swap
swap
swap
push 400
pall
pop
pop
pop
pop
push 1
push 2
push 4
swap
swap
swap
pop
pall
pop
pop
push 1
push 2
push 4
swap
swap
swap
swap
pall
pop
pop
pop
