push 97
push 41
push 7
push 2
push 67
pchar
push 66
pall
pop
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
pchar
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

pchar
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
  
pchar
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
pint
pchar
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
pop
pchar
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
swap
pchar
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
add
pchar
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
nop
pchar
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
pchar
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
pchar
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
pchar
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
mod
pchar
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
# note
pchar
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
pchar
push 67
push 66
pall
pop
pop
pop
pop
pop
pop
push 97
push 41
push 7
push 2
pchar
pall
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
pchar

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
pchar
  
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
pchar
pint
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
pchar
pop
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
pchar
swap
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
pchar
add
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
pchar
nop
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
pchar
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
pchar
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
pchar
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
pchar
mod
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
pchar
# note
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
pchar
pchar
push 66
pall
pop
pop
pop
pop
pop
