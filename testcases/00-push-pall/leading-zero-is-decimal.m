push 010
push 09
pall
