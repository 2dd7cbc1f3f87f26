push 97
push 41
push 7
push 2
push 67
sub
push 66
pall
pop
pop
pop
pop
pop
push 97
push 41
push 7
push 2
pall
sub
push 66
pall
pop
pop
pop
pop
push 97
push 41
push 7
push 2

sub
push 66
pall
pop
pop
pop
pop
push 97
push 41
push 7
push 2
  
sub
push 66
pall
pop
pop
pop
pop
push 97
push 41
push 7
push 2
pint
sub
push 66
pall
pop
pop
pop
pop
push 97
push 41
push 7
push 2
pop
sub
push 66
pall
pop
pop
pop
push 97
push 41
push 7
push 2
swap
sub
push 66
pall
pop
pop
pop
pop
push 97
push 41
push 7
push 2
add
sub
push 66
pall
pop
pop
pop
push 97
push 41
push 7
push 2
nop
sub
push 66
pall
pop
pop
pop
pop
push 97
push 41
push 7
push 2
sub
push 67
push 66
pall
pop
pop
pop
pop
pop
push 97
push 41
push 7
push 2
sub
pall
push 66
pall
pop
pop
pop
pop
push 97
push 41
push 7
push 2
sub

push 66
pall
pop
pop
pop
pop
push 97
push 41
push 7
push 2
sub
  
push 66
pall
pop
pop
pop
pop
push 97
push 41
push 7
push 2
sub
pint
push 66
pall
pop
pop
pop
pop
push 97
push 41
push 7
push 2
sub
pop
push 66
pall
pop
pop
pop
push 97
push 41
push 7
push 2
sub
swap
push 66
pall
pop
pop
pop
pop
push 97
push 41
push 7
push 2
sub
add
push 66
pall
pop
pop
pop
push 97
push 41
push 7
push 2
sub
nop
push 66
pall
pop
pop
pop
pop
push 97
push 41
push 7
push 2
sub
sub
push 66
pall
pop
pop
pop
