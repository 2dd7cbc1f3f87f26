push 9
push 17
push 5
sub
push 4
pall
pop
pop
pall
