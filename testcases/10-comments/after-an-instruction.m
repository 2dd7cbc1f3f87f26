# note
push 1 # one
pall # show
