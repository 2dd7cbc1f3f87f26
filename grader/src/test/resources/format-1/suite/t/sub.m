push 5
push 2
sub
pall
