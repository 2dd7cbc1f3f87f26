push
push 1
pall
