push 1
sub
