push 97
push 41
push 7
push 2
push 67
rotl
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
rotl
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

rotl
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
  
rotl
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
rotl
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
rotl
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
rotl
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
rotl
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
rotl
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
rotl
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
rotl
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
rotl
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
rotl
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
rotl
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
rotl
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
pstr
rotl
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
rotl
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
rotl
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
rotl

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
rotl
  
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
rotl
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
rotl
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
rotl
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
rotl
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
rotl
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
rotl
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
rotl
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
rotl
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
rotl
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
rotl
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
rotl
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
rotl
pstr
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
rotl
rotl
push 66
pall
pop
pop
pop
pop
pop
