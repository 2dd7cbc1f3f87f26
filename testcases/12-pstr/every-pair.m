push 97
push 41
push 7
push 2
push 67
pstr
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
pint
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
pop
pstr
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
add
pstr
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
sub
pstr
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
pstr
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
pstr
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
pstr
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
pchar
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
pstr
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
pstr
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
pstr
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
pstr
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
pstr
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
pstr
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
pstr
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
pstr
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
pstr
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
pstr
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
pstr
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
pstr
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
pstr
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
pstr
pstr
push 66
pall
pop
pop
pop
pop
pop
