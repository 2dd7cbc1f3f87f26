# note
push 1
pall
