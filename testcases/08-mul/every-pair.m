push 97
push 41
push 7
push 2
push 67
mul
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
mul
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

mul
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
  
mul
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
mul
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
mul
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
mul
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
mul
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
mul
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
mul
push 66
pall
pop
pop
pop
push 97
push 41
push 7
push 2
div
mul
push 66
pall
pop
pop
pop
push 97
push 41
push 7
push 2
mul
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
mul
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
mul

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
mul
  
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
mul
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
mul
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
mul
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
mul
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
mul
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
mul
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
mul
div
push 66
pall
pop
pop
pop
push 97
push 41
push 7
push 2
mul
mul
push 66
pall
pop
pop
pop
