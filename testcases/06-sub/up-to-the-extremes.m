push 2147483646
push -1
sub
push -2147483647
push 1
sub
pall
