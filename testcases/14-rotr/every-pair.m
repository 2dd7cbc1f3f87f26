push 97
push 41
push 7
push 2
push 67
rotr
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
rotr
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

rotr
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
  
rotr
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
rotr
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
rotr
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
rotr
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
rotr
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
rotr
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
rotr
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
rotr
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
rotr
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
rotr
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
rotr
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
rotr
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
rotr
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
rotr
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
rotr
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
rotr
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
rotr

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
rotr
  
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
rotr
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
rotr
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
rotr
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
rotr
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
rotr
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
rotr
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
rotr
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
rotr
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
rotr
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
rotr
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
rotr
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
rotr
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
rotr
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
rotr
rotr
push 66
pall
pop
pop
pop
pop
pop
