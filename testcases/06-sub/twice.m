push 100
push 17
push 5
sub
sub
pall
