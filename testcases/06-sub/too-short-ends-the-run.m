push 1
sub
pall
