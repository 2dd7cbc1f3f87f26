queue now
push 1
push 2
stack 7
push 3
pall
