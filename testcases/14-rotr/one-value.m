push 1
rotr
pall
