queue
push 5
push 17
swap
pall
push 40
swap
pall
push 7
push 9
swap
pall
