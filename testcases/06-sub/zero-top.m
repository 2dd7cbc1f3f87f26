push 5
push 0
sub
pall
