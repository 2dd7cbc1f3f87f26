stack
push 97
push 41
push 7
push 2
push 67
stack
push 66
pall
pop
pop
pop
pop
pop
pop
stack
push 97
push 41
push 7
push 2
push 67
queue
push 66
pall
pop
pop
pop
pop
pop
pop
stack
push 97
push 41
push 7
push 2
pall
stack
push 66
pall
pop
pop
pop
pop
pop
stack
push 97
push 41
push 7
push 2
pall
queue
push 66
pall
pop
pop
pop
pop
pop
stack
push 97
push 41
push 7
push 2

stack
push 66
pall
pop
pop
pop
pop
pop
stack
push 97
push 41
push 7
push 2

queue
push 66
pall
pop
pop
pop
pop
pop
stack
push 97
push 41
push 7
push 2
  
stack
push 66
pall
pop
pop
pop
pop
pop
stack
push 97
push 41
push 7
push 2
  
queue
push 66
pall
pop
pop
pop
pop
pop
stack
push 97
push 41
push 7
push 2
pint
stack
push 66
pall
pop
pop
pop
pop
pop
stack
push 97
push 41
push 7
push 2
pint
queue
push 66
pall
pop
pop
pop
pop
pop
stack
push 97
push 41
push 7
push 2
pop
stack
push 66
pall
pop
pop
pop
pop
stack
push 97
push 41
push 7
push 2
pop
queue
push 66
pall
pop
pop
pop
pop
stack
push 97
push 41
push 7
push 2
swap
stack
push 66
pall
pop
pop
pop
pop
pop
stack
push 97
push 41
push 7
push 2
swap
queue
push 66
pall
pop
pop
pop
pop
pop
stack
push 97
push 41
push 7
push 2
add
stack
push 66
pall
pop
pop
pop
pop
stack
push 97
push 41
push 7
push 2
add
queue
push 66
pall
pop
pop
pop
pop
stack
push 97
push 41
push 7
push 2
nop
stack
push 66
pall
pop
pop
pop
pop
pop
stack
push 97
push 41
push 7
push 2
nop
queue
push 66
pall
pop
pop
pop
pop
pop
stack
push 97
push 41
push 7
push 2
sub
stack
push 66
pall
pop
pop
pop
pop
stack
push 97
push 41
push 7
push 2
sub
queue
push 66
pall
pop
pop
pop
pop
stack
push 97
push 41
push 7
push 2
div
stack
push 66
pall
pop
pop
pop
pop
stack
push 97
push 41
push 7
push 2
div
queue
push 66
pall
pop
pop
pop
pop
stack
push 97
push 41
push 7
push 2
mul
stack
push 66
pall
pop
pop
pop
pop
stack
push 97
push 41
push 7
push 2
mul
queue
push 66
pall
pop
pop
pop
pop
stack
push 97
push 41
push 7
push 2
mod
stack
push 66
pall
pop
pop
pop
pop
stack
push 97
push 41
push 7
push 2
mod
queue
push 66
pall
pop
pop
pop
pop
stack
push 97
push 41
push 7
push 2
# note
stack
push 66
pall
pop
pop
pop
pop
pop
stack
push 97
push 41
push 7
push 2
# note
queue
push 66
pall
pop
pop
pop
pop
pop
stack
push 97
push 41
push 7
push 2
pchar
stack
push 66
pall
pop
pop
pop
pop
pop
stack
push 97
push 41
push 7
push 2
pchar
queue
push 66
pall
pop
pop
pop
pop
pop
stack
push 97
push 41
push 7
push 2
pstr
stack
push 66
pall
pop
pop
pop
pop
pop
stack
push 97
push 41
push 7
push 2
pstr
queue
push 66
pall
pop
pop
pop
pop
pop
stack
push 97
push 41
push 7
push 2
rotl
stack
push 66
pall
pop
pop
pop
pop
pop
stack
push 97
push 41
push 7
push 2
rotl
queue
push 66
pall
pop
pop
pop
pop
pop
stack
push 97
push 41
push 7
push 2
rotr
stack
push 66
pall
pop
pop
pop
pop
pop
stack
push 97
push 41
push 7
push 2
rotr
queue
push 66
pall
pop
pop
pop
pop
pop
stack
push 97
push 41
push 7
push 2
stack
push 67
push 66
pall
pop
pop
pop
pop
pop
pop
stack
push 97
push 41
push 7
push 2
stack
pall
push 66
pall
pop
pop
pop
pop
pop
stack
push 97
push 41
push 7
push 2
stack

push 66
pall
pop
pop
pop
pop
pop
stack
push 97
push 41
push 7
push 2
stack
  
push 66
pall
pop
pop
pop
pop
pop
stack
push 97
push 41
push 7
push 2
stack
pint
push 66
pall
pop
pop
pop
pop
pop
stack
push 97
push 41
push 7
push 2
stack
pop
push 66
pall
pop
pop
pop
pop
stack
push 97
push 41
push 7
push 2
stack
swap
push 66
pall
pop
pop
pop
pop
pop
stack
push 97
push 41
push 7
push 2
stack
add
push 66
pall
pop
pop
pop
pop
stack
push 97
push 41
push 7
push 2
stack
nop
push 66
pall
pop
pop
pop
pop
pop
stack
push 97
push 41
push 7
push 2
stack
sub
push 66
pall
pop
pop
pop
pop
stack
push 97
push 41
push 7
push 2
stack
div
push 66
pall
pop
pop
pop
pop
stack
push 97
push 41
push 7
push 2
stack
mul
push 66
pall
pop
pop
pop
pop
stack
push 97
push 41
push 7
push 2
stack
mod
push 66
pall
pop
pop
pop
pop
stack
push 97
push 41
push 7
push 2
stack
# note
push 66
pall
pop
pop
pop
pop
pop
stack
push 97
push 41
push 7
push 2
stack
pchar
push 66
pall
pop
pop
pop
pop
pop
stack
push 97
push 41
push 7
push 2
stack
pstr
push 66
pall
pop
pop
pop
pop
pop
stack
push 97
push 41
push 7
push 2
stack
rotl
push 66
pall
pop
pop
pop
pop
pop
stack
push 97
push 41
push 7
push 2
stack
rotr
push 66
pall
pop
pop
pop
pop
pop
stack
push 97
push 41
push 7
push 2
stack
stack
push 66
pall
pop
pop
pop
pop
pop
stack
push 97
push 41
push 7
push 2
stack
queue
push 66
pall
pop
pop
pop
pop
pop
stack
push 97
push 41
push 7
push 2
queue
push 67
push 66
pall
pop
pop
pop
pop
pop
pop
stack
push 97
push 41
push 7
push 2
queue
pall
push 66
pall
pop
pop
pop
pop
pop
stack
push 97
push 41
push 7
push 2
queue

push 66
pall
pop
pop
pop
pop
pop
stack
push 97
push 41
push 7
push 2
queue
  
push 66
pall
pop
pop
pop
pop
pop
stack
push 97
push 41
push 7
push 2
queue
pint
push 66
pall
pop
pop
pop
pop
pop
stack
push 97
push 41
push 7
push 2
queue
pop
push 66
pall
pop
pop
pop
pop
stack
push 97
push 41
push 7
push 2
queue
swap
push 66
pall
pop
pop
pop
pop
pop
stack
push 97
push 41
push 7
push 2
queue
add
push 66
pall
pop
pop
pop
pop
stack
push 97
push 41
push 7
push 2
queue
nop
push 66
pall
pop
pop
pop
pop
pop
stack
push 97
push 41
push 7
push 2
queue
sub
push 66
pall
pop
pop
pop
pop
stack
push 97
push 41
push 7
push 2
queue
div
push 66
pall
pop
pop
pop
pop
stack
push 97
push 41
push 7
push 2
queue
mul
push 66
pall
pop
pop
pop
pop
stack
push 97
push 41
push 7
push 2
queue
mod
push 66
pall
pop
pop
pop
pop
stack
push 97
push 41
push 7
push 2
queue
# note
push 66
pall
pop
pop
pop
pop
pop
stack
push 97
push 41
push 7
push 2
queue
pchar
push 66
pall
pop
pop
pop
pop
pop
stack
push 97
push 41
push 7
push 2
queue
pstr
push 66
pall
pop
pop
pop
pop
pop
stack
push 97
push 41
push 7
push 2
queue
rotl
push 66
pall
pop
pop
pop
pop
pop
stack
push 97
push 41
push 7
push 2
queue
rotr
push 66
pall
pop
pop
pop
pop
pop
stack
push 97
push 41
push 7
push 2
queue
stack
push 66
pall
pop
pop
pop
pop
pop
stack
push 97
push 41
push 7
push 2
queue
queue
push 66
pall
pop
pop
pop
pop
pop
