push 0
push 5
sub
pall
