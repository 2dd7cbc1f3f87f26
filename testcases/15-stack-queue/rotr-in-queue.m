queue
rotr
push 1
rotr
pall
push 2
rotr
pall
push 3
rotr
pall
push 4
pall
