push 5
push 17
sub
pall
