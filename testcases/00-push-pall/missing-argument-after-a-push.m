push 1
push
pall
