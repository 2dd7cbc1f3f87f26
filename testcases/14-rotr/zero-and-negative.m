push 0
push -1
push 0
push 5
rotr
pall
rotr
pall
