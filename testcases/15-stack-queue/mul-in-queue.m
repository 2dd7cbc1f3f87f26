queue
push 5
push 17
mul
pall
push 40
mul
pall
push 7
push 9
mul
pall
