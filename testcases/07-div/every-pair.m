push 97
push 41
push 7
push 2
push 67
div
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
div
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

div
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
  
div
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
div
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
swap
div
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
nop
div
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
div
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
div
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
div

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
div
  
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
div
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
div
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
div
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
div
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
div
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
div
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
div
div
push 66
pall
pop
pop
pop
