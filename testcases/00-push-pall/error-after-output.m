push 1
pall
push x
pall
