push 97
push 41
push 7
push 2
push 67
# note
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
pint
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
pop
# note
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
add
# note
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
sub
# note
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
# note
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
# note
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
# note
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
# note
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
# note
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
# note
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
# note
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
# note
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
# note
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
# note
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
# note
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
# note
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
# note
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
# note
# note
push 66
pall
pop
pop
pop
pop
pop
