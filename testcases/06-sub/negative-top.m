push 17
push -5
sub
pall
