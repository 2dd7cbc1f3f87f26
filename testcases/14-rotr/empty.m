rotr
pall
push 1
pall
