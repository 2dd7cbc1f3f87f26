queue
push 5
push 17
sub
pall
push 40
sub
pall
push 7
push 9
sub
pall
