queue
push 5
push 17
add
pall
push 40
add
pall
push 7
push 9
add
pall
