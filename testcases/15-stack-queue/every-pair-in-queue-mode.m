queue
push 97
push 67
push 67
push 66
pall
pop
pop
pop
pop
queue
push 97
push 67
pall
push 66
pall
pop
pop
pop
queue
push 97
push 67

push 66
pall
pop
pop
pop
queue
push 97
push 67
  
push 66
pall
pop
pop
pop
queue
push 97
push 67
pint
push 66
pall
pop
pop
pop
queue
push 97
push 67
pop
push 66
pall
pop
pop
queue
push 97
push 67
swap
push 66
pall
pop
pop
pop
queue
push 97
push 67
add
push 66
pall
pop
pop
queue
push 97
push 67
nop
push 66
pall
pop
pop
pop
queue
push 97
push 67
sub
push 66
pall
pop
pop
queue
push 97
push 67
div
push 66
pall
pop
pop
queue
push 97
push 67
mul
push 66
pall
pop
pop
queue
push 97
push 67
mod
push 66
pall
pop
pop
queue
push 97
push 67
# note
push 66
pall
pop
pop
pop
queue
push 97
push 67
pchar
push 66
pall
pop
pop
pop
queue
push 97
push 67
pstr
push 66
pall
pop
pop
pop
queue
push 97
push 67
rotl
push 66
pall
pop
pop
pop
queue
push 97
push 67
rotr
push 66
pall
pop
pop
pop
queue
push 97
push 67
stack
push 66
pall
pop
pop
pop
queue
push 97
push 67
queue
push 66
pall
pop
pop
pop
queue
push 97
pall
push 67
push 66
pall
pop
pop
pop
queue
push 97
pall
pall
push 66
pall
pop
pop
queue
push 97
pall

push 66
pall
pop
pop
queue
push 97
pall
  
push 66
pall
pop
pop
queue
push 97
pall
pint
push 66
pall
pop
pop
queue
push 97
pall
pop
push 66
pall
pop
queue
push 97
pall
nop
push 66
pall
pop
pop
queue
push 97
pall
# note
push 66
pall
pop
pop
queue
push 97
pall
pchar
push 66
pall
pop
pop
queue
push 97
pall
pstr
push 66
pall
pop
pop
queue
push 97
pall
rotl
push 66
pall
pop
pop
queue
push 97
pall
rotr
push 66
pall
pop
pop
queue
push 97
pall
stack
push 66
pall
pop
pop
queue
push 97
pall
queue
push 66
pall
pop
pop
queue
push 97

push 67
push 66
pall
pop
pop
pop
queue
push 97

pall
push 66
pall
pop
pop
queue
push 97


push 66
pall
pop
pop
queue
push 97

  
push 66
pall
pop
pop
queue
push 97

pint
push 66
pall
pop
pop
queue
push 97

pop
push 66
pall
pop
queue
push 97

nop
push 66
pall
pop
pop
queue
push 97

# note
push 66
pall
pop
pop
queue
push 97

pchar
push 66
pall
pop
pop
queue
push 97

pstr
push 66
pall
pop
pop
queue
push 97

rotl
push 66
pall
pop
pop
queue
push 97

rotr
push 66
pall
pop
pop
queue
push 97

stack
push 66
pall
pop
pop
queue
push 97

queue
push 66
pall
pop
pop
queue
push 97
  
push 67
push 66
pall
pop
pop
pop
queue
push 97
  
pall
push 66
pall
pop
pop
queue
push 97
  

push 66
pall
pop
pop
queue
push 97
  
  
push 66
pall
pop
pop
queue
push 97
  
pint
push 66
pall
pop
pop
queue
push 97
  
pop
push 66
pall
pop
queue
push 97
  
nop
push 66
pall
pop
pop
queue
push 97
  
# note
push 66
pall
pop
pop
queue
push 97
  
pchar
push 66
pall
pop
pop
queue
push 97
  
pstr
push 66
pall
pop
pop
queue
push 97
  
rotl
push 66
pall
pop
pop
queue
push 97
  
rotr
push 66
pall
pop
pop
queue
push 97
  
stack
push 66
pall
pop
pop
queue
push 97
  
queue
push 66
pall
pop
pop
queue
push 97
pint
push 67
push 66
pall
pop
pop
pop
queue
push 97
pint
pall
push 66
pall
pop
pop
queue
push 97
pint

push 66
pall
pop
pop
queue
push 97
pint
  
push 66
pall
pop
pop
queue
push 97
pint
pint
push 66
pall
pop
pop
queue
push 97
pint
pop
push 66
pall
pop
queue
push 97
pint
nop
push 66
pall
pop
pop
queue
push 97
pint
# note
push 66
pall
pop
pop
queue
push 97
pint
pchar
push 66
pall
pop
pop
queue
push 97
pint
pstr
push 66
pall
pop
pop
queue
push 97
pint
rotl
push 66
pall
pop
pop
queue
push 97
pint
rotr
push 66
pall
pop
pop
queue
push 97
pint
stack
push 66
pall
pop
pop
queue
push 97
pint
queue
push 66
pall
pop
pop
queue
push 97
pop
push 67
push 66
pall
pop
pop
queue
push 97
pop
pall
push 66
pall
pop
queue
push 97
pop

push 66
pall
pop
queue
push 97
pop
  
push 66
pall
pop
queue
push 97
pop
nop
push 66
pall
pop
queue
push 97
pop
# note
push 66
pall
pop
queue
push 97
pop
pstr
push 66
pall
pop
queue
push 97
pop
rotl
push 66
pall
pop
queue
push 97
pop
rotr
push 66
pall
pop
queue
push 97
pop
stack
push 66
pall
pop
queue
push 97
pop
queue
push 66
pall
pop
queue
push 97
nop
push 67
push 66
pall
pop
pop
pop
queue
push 97
nop
pall
push 66
pall
pop
pop
queue
push 97
nop

push 66
pall
pop
pop
queue
push 97
nop
  
push 66
pall
pop
pop
queue
push 97
nop
pint
push 66
pall
pop
pop
queue
push 97
nop
pop
push 66
pall
pop
queue
push 97
nop
nop
push 66
pall
pop
pop
queue
push 97
nop
# note
push 66
pall
pop
pop
queue
push 97
nop
pchar
push 66
pall
pop
pop
queue
push 97
nop
pstr
push 66
pall
pop
pop
queue
push 97
nop
rotl
push 66
pall
pop
pop
queue
push 97
nop
rotr
push 66
pall
pop
pop
queue
push 97
nop
stack
push 66
pall
pop
pop
queue
push 97
nop
queue
push 66
pall
pop
pop
queue
push 97
# note
push 67
push 66
pall
pop
pop
pop
queue
push 97
# note
pall
push 66
pall
pop
pop
queue
push 97
# note

push 66
pall
pop
pop
queue
push 97
# note
  
push 66
pall
pop
pop
queue
push 97
# note
pint
push 66
pall
pop
pop
queue
push 97
# note
pop
push 66
pall
pop
queue
push 97
# note
nop
push 66
pall
pop
pop
queue
push 97
# note
# note
push 66
pall
pop
pop
queue
push 97
# note
pchar
push 66
pall
pop
pop
queue
push 97
# note
pstr
push 66
pall
pop
pop
queue
push 97
# note
rotl
push 66
pall
pop
pop
queue
push 97
# note
rotr
push 66
pall
pop
pop
queue
push 97
# note
stack
push 66
pall
pop
pop
queue
push 97
# note
queue
push 66
pall
pop
pop
queue
push 97
pchar
push 67
push 66
pall
pop
pop
pop
queue
push 97
pchar
pall
push 66
pall
pop
pop
queue
push 97
pchar

push 66
pall
pop
pop
queue
push 97
pchar
  
push 66
pall
pop
pop
queue
push 97
pchar
pint
push 66
pall
pop
pop
queue
push 97
pchar
pop
push 66
pall
pop
queue
push 97
pchar
nop
push 66
pall
pop
pop
queue
push 97
pchar
# note
push 66
pall
pop
pop
queue
push 97
pchar
pchar
push 66
pall
pop
pop
queue
push 97
pchar
pstr
push 66
pall
pop
pop
queue
push 97
pchar
rotl
push 66
pall
pop
pop
queue
push 97
pchar
rotr
push 66
pall
pop
pop
queue
push 97
pchar
stack
push 66
pall
pop
pop
queue
push 97
pchar
queue
push 66
pall
pop
pop
queue
push 97
pstr
push 67
push 66
pall
pop
pop
pop
queue
push 97
pstr
pall
push 66
pall
pop
pop
queue
push 97
pstr

push 66
pall
pop
pop
queue
push 97
pstr
  
push 66
pall
pop
pop
queue
push 97
pstr
pint
push 66
pall
pop
pop
queue
push 97
pstr
pop
push 66
pall
pop
queue
push 97
pstr
nop
push 66
pall
pop
pop
queue
push 97
pstr
# note
push 66
pall
pop
pop
queue
push 97
pstr
pchar
push 66
pall
pop
pop
queue
push 97
pstr
pstr
push 66
pall
pop
pop
queue
push 97
pstr
rotl
push 66
pall
pop
pop
queue
push 97
pstr
rotr
push 66
pall
pop
pop
queue
push 97
pstr
stack
push 66
pall
pop
pop
queue
push 97
pstr
queue
push 66
pall
pop
pop
queue
push 97
rotl
push 67
push 66
pall
pop
pop
pop
queue
push 97
rotl
pall
push 66
pall
pop
pop
queue
push 97
rotl

push 66
pall
pop
pop
queue
push 97
rotl
  
push 66
pall
pop
pop
queue
push 97
rotl
pint
push 66
pall
pop
pop
queue
push 97
rotl
pop
push 66
pall
pop
queue
push 97
rotl
nop
push 66
pall
pop
pop
queue
push 97
rotl
# note
push 66
pall
pop
pop
queue
push 97
rotl
pchar
push 66
pall
pop
pop
queue
push 97
rotl
pstr
push 66
pall
pop
pop
queue
push 97
rotl
rotl
push 66
pall
pop
pop
queue
push 97
rotl
rotr
push 66
pall
pop
pop
queue
push 97
rotl
stack
push 66
pall
pop
pop
queue
push 97
rotl
queue
push 66
pall
pop
pop
queue
push 97
rotr
push 67
push 66
pall
pop
pop
pop
queue
push 97
rotr
pall
push 66
pall
pop
pop
queue
push 97
rotr

push 66
pall
pop
pop
queue
push 97
rotr
  
push 66
pall
pop
pop
queue
push 97
rotr
pint
push 66
pall
pop
pop
queue
push 97
rotr
pop
push 66
pall
pop
queue
push 97
rotr
nop
push 66
pall
pop
pop
queue
push 97
rotr
# note
push 66
pall
pop
pop
queue
push 97
rotr
pchar
push 66
pall
pop
pop
queue
push 97
rotr
pstr
push 66
pall
pop
pop
queue
push 97
rotr
rotl
push 66
pall
pop
pop
queue
push 97
rotr
rotr
push 66
pall
pop
pop
queue
push 97
rotr
stack
push 66
pall
pop
pop
queue
push 97
rotr
queue
push 66
pall
pop
pop
queue
push 97
stack
push 67
push 66
pall
pop
pop
pop
queue
push 97
stack
pall
push 66
pall
pop
pop
queue
push 97
stack

push 66
pall
pop
pop
queue
push 97
stack
  
push 66
pall
pop
pop
queue
push 97
stack
pint
push 66
pall
pop
pop
queue
push 97
stack
pop
push 66
pall
pop
queue
push 97
stack
nop
push 66
pall
pop
pop
queue
push 97
stack
# note
push 66
pall
pop
pop
queue
push 97
stack
pchar
push 66
pall
pop
pop
queue
push 97
stack
pstr
push 66
pall
pop
pop
queue
push 97
stack
rotl
push 66
pall
pop
pop
queue
push 97
stack
rotr
push 66
pall
pop
pop
queue
push 97
stack
stack
push 66
pall
pop
pop
queue
push 97
stack
queue
push 66
pall
pop
pop
queue
push 97
queue
push 67
push 66
pall
pop
pop
pop
queue
push 97
queue
pall
push 66
pall
pop
pop
queue
push 97
queue

push 66
pall
pop
pop
queue
push 97
queue
  
push 66
pall
pop
pop
queue
push 97
queue
pint
push 66
pall
pop
pop
queue
push 97
queue
pop
push 66
pall
pop
queue
push 97
queue
nop
push 66
pall
pop
pop
queue
push 97
queue
# note
push 66
pall
pop
pop
queue
push 97
queue
pchar
push 66
pall
pop
pop
queue
push 97
queue
pstr
push 66
pall
pop
pop
queue
push 97
queue
rotl
push 66
pall
pop
pop
queue
push 97
queue
rotr
push 66
pall
pop
pop
queue
push 97
queue
stack
push 66
pall
pop
pop
queue
push 97
queue
queue
push 66
pall
pop
pop
queue
push 97
push 41
push 67
push 67
push 66
pall
pop
pop
pop
pop
pop
queue
push 97
push 41
push 67
pall
push 66
pall
pop
pop
pop
pop
queue
push 97
push 41
push 67

push 66
pall
pop
pop
pop
pop
queue
push 97
push 41
push 67
  
push 66
pall
pop
pop
pop
pop
queue
push 97
push 41
push 67
pint
push 66
pall
pop
pop
pop
pop
queue
push 97
push 41
push 67
pop
push 66
pall
pop
pop
pop
queue
push 97
push 41
push 67
swap
push 66
pall
pop
pop
pop
pop
queue
push 97
push 41
push 67
add
push 66
pall
pop
pop
pop
queue
push 97
push 41
push 67
nop
push 66
pall
pop
pop
pop
pop
queue
push 97
push 41
push 67
sub
push 66
pall
pop
pop
pop
queue
push 97
push 41
push 67
div
push 66
pall
pop
pop
pop
queue
push 97
push 41
push 67
mul
push 66
pall
pop
pop
pop
queue
push 97
push 41
push 67
mod
push 66
pall
pop
pop
pop
queue
push 97
push 41
push 67
# note
push 66
pall
pop
pop
pop
pop
queue
push 97
push 41
push 67
pchar
push 66
pall
pop
pop
pop
pop
queue
push 97
push 41
push 67
pstr
push 66
pall
pop
pop
pop
pop
queue
push 97
push 41
push 67
rotl
push 66
pall
pop
pop
pop
pop
queue
push 97
push 41
push 67
rotr
push 66
pall
pop
pop
pop
pop
queue
push 97
push 41
push 67
stack
push 66
pall
pop
pop
pop
pop
queue
push 97
push 41
push 67
queue
push 66
pall
pop
pop
pop
pop
queue
push 97
push 41
pall
push 67
push 66
pall
pop
pop
pop
pop
queue
push 97
push 41
pall
pall
push 66
pall
pop
pop
pop
queue
push 97
push 41
pall

push 66
pall
pop
pop
pop
queue
push 97
push 41
pall
  
push 66
pall
pop
pop
pop
queue
push 97
push 41
pall
pint
push 66
pall
pop
pop
pop
queue
push 97
push 41
pall
pop
push 66
pall
pop
pop
queue
push 97
push 41
pall
swap
push 66
pall
pop
pop
pop
queue
push 97
push 41
pall
add
push 66
pall
pop
pop
queue
push 97
push 41
pall
nop
push 66
pall
pop
pop
pop
queue
push 97
push 41
pall
sub
push 66
pall
pop
pop
queue
push 97
push 41
pall
div
push 66
pall
pop
pop
queue
push 97
push 41
pall
mul
push 66
pall
pop
pop
queue
push 97
push 41
pall
mod
push 66
pall
pop
pop
queue
push 97
push 41
pall
# note
push 66
pall
pop
pop
pop
queue
push 97
push 41
pall
pchar
push 66
pall
pop
pop
pop
queue
push 97
push 41
pall
pstr
push 66
pall
pop
pop
pop
queue
push 97
push 41
pall
rotl
push 66
pall
pop
pop
pop
queue
push 97
push 41
pall
rotr
push 66
pall
pop
pop
pop
queue
push 97
push 41
pall
stack
push 66
pall
pop
pop
pop
queue
push 97
push 41
pall
queue
push 66
pall
pop
pop
pop
queue
push 97
push 41

push 67
push 66
pall
pop
pop
pop
pop
queue
push 97
push 41

pall
push 66
pall
pop
pop
pop
queue
push 97
push 41


push 66
pall
pop
pop
pop
queue
push 97
push 41

  
push 66
pall
pop
pop
pop
queue
push 97
push 41

pint
push 66
pall
pop
pop
pop
queue
push 97
push 41

pop
push 66
pall
pop
pop
queue
push 97
push 41

swap
push 66
pall
pop
pop
pop
queue
push 97
push 41

add
push 66
pall
pop
pop
queue
push 97
push 41

nop
push 66
pall
pop
pop
pop
queue
push 97
push 41

sub
push 66
pall
pop
pop
queue
push 97
push 41

div
push 66
pall
pop
pop
queue
push 97
push 41

mul
push 66
pall
pop
pop
queue
push 97
push 41

mod
push 66
pall
pop
pop
queue
push 97
push 41

# note
push 66
pall
pop
pop
pop
queue
push 97
push 41

pchar
push 66
pall
pop
pop
pop
queue
push 97
push 41

pstr
push 66
pall
pop
pop
pop
queue
push 97
push 41

rotl
push 66
pall
pop
pop
pop
queue
push 97
push 41

rotr
push 66
pall
pop
pop
pop
queue
push 97
push 41

stack
push 66
pall
pop
pop
pop
queue
push 97
push 41

queue
push 66
pall
pop
pop
pop
queue
push 97
push 41
  
push 67
push 66
pall
pop
pop
pop
pop
queue
push 97
push 41
  
pall
push 66
pall
pop
pop
pop
queue
push 97
push 41
  

push 66
pall
pop
pop
pop
queue
push 97
push 41
  
  
push 66
pall
pop
pop
pop
queue
push 97
push 41
  
pint
push 66
pall
pop
pop
pop
queue
push 97
push 41
  
pop
push 66
pall
pop
pop
queue
push 97
push 41
  
swap
push 66
pall
pop
pop
pop
queue
push 97
push 41
  
add
push 66
pall
pop
pop
queue
push 97
push 41
  
nop
push 66
pall
pop
pop
pop
queue
push 97
push 41
  
sub
push 66
pall
pop
pop
queue
push 97
push 41
  
div
push 66
pall
pop
pop
queue
push 97
push 41
  
mul
push 66
pall
pop
pop
queue
push 97
push 41
  
mod
push 66
pall
pop
pop
queue
push 97
push 41
  
# note
push 66
pall
pop
pop
pop
queue
push 97
push 41
  
pchar
push 66
pall
pop
pop
pop
queue
push 97
push 41
  
pstr
push 66
pall
pop
pop
pop
queue
push 97
push 41
  
rotl
push 66
pall
pop
pop
pop
queue
push 97
push 41
  
rotr
push 66
pall
pop
pop
pop
queue
push 97
push 41
  
stack
push 66
pall
pop
pop
pop
queue
push 97
push 41
  
queue
push 66
pall
pop
pop
pop
queue
push 97
push 41
pint
push 67
push 66
pall
pop
pop
pop
pop
queue
push 97
push 41
pint
pall
push 66
pall
pop
pop
pop
queue
push 97
push 41
pint

push 66
pall
pop
pop
pop
queue
push 97
push 41
pint
  
push 66
pall
pop
pop
pop
queue
push 97
push 41
pint
pint
push 66
pall
pop
pop
pop
queue
push 97
push 41
pint
pop
push 66
pall
pop
pop
queue
push 97
push 41
pint
swap
push 66
pall
pop
pop
pop
queue
push 97
push 41
pint
add
push 66
pall
pop
pop
queue
push 97
push 41
pint
nop
push 66
pall
pop
pop
pop
queue
push 97
push 41
pint
sub
push 66
pall
pop
pop
queue
push 97
push 41
pint
div
push 66
pall
pop
pop
queue
push 97
push 41
pint
mul
push 66
pall
pop
pop
queue
push 97
push 41
pint
mod
push 66
pall
pop
pop
queue
push 97
push 41
pint
# note
push 66
pall
pop
pop
pop
queue
push 97
push 41
pint
pchar
push 66
pall
pop
pop
pop
queue
push 97
push 41
pint
pstr
push 66
pall
pop
pop
pop
queue
push 97
push 41
pint
rotl
push 66
pall
pop
pop
pop
queue
push 97
push 41
pint
rotr
push 66
pall
pop
pop
pop
queue
push 97
push 41
pint
stack
push 66
pall
pop
pop
pop
queue
push 97
push 41
pint
queue
push 66
pall
pop
pop
pop
queue
push 97
push 41
pop
push 67
push 66
pall
pop
pop
pop
queue
push 97
push 41
pop
pall
push 66
pall
pop
pop
queue
push 97
push 41
pop

push 66
pall
pop
pop
queue
push 97
push 41
pop
  
push 66
pall
pop
pop
queue
push 97
push 41
pop
pint
push 66
pall
pop
pop
queue
push 97
push 41
pop
pop
push 66
pall
pop
queue
push 97
push 41
pop
nop
push 66
pall
pop
pop
queue
push 97
push 41
pop
# note
push 66
pall
pop
pop
queue
push 97
push 41
pop
pchar
push 66
pall
pop
pop
queue
push 97
push 41
pop
pstr
push 66
pall
pop
pop
queue
push 97
push 41
pop
rotl
push 66
pall
pop
pop
queue
push 97
push 41
pop
rotr
push 66
pall
pop
pop
queue
push 97
push 41
pop
stack
push 66
pall
pop
pop
queue
push 97
push 41
pop
queue
push 66
pall
pop
pop
queue
push 97
push 41
swap
push 67
push 66
pall
pop
pop
pop
pop
queue
push 97
push 41
swap
pall
push 66
pall
pop
pop
pop
queue
push 97
push 41
swap

push 66
pall
pop
pop
pop
queue
push 97
push 41
swap
  
push 66
pall
pop
pop
pop
queue
push 97
push 41
swap
pint
push 66
pall
pop
pop
pop
queue
push 97
push 41
swap
pop
push 66
pall
pop
pop
queue
push 97
push 41
swap
swap
push 66
pall
pop
pop
pop
queue
push 97
push 41
swap
add
push 66
pall
pop
pop
queue
push 97
push 41
swap
nop
push 66
pall
pop
pop
pop
queue
push 97
push 41
swap
sub
push 66
pall
pop
pop
queue
push 97
push 41
swap
div
push 66
pall
pop
pop
queue
push 97
push 41
swap
mul
push 66
pall
pop
pop
queue
push 97
push 41
swap
mod
push 66
pall
pop
pop
queue
push 97
push 41
swap
# note
push 66
pall
pop
pop
pop
queue
push 97
push 41
swap
pchar
push 66
pall
pop
pop
pop
queue
push 97
push 41
swap
pstr
push 66
pall
pop
pop
pop
queue
push 97
push 41
swap
rotl
push 66
pall
pop
pop
pop
queue
push 97
push 41
swap
rotr
push 66
pall
pop
pop
pop
queue
push 97
push 41
swap
stack
push 66
pall
pop
pop
pop
queue
push 97
push 41
swap
queue
push 66
pall
pop
pop
pop
queue
push 97
push 41
add
push 67
push 66
pall
pop
pop
pop
queue
push 97
push 41
add
pall
push 66
pall
pop
pop
queue
push 97
push 41
add

push 66
pall
pop
pop
queue
push 97
push 41
add
  
push 66
pall
pop
pop
queue
push 97
push 41
add
pint
push 66
pall
pop
pop
queue
push 97
push 41
add
pop
push 66
pall
pop
queue
push 97
push 41
add
nop
push 66
pall
pop
pop
queue
push 97
push 41
add
# note
push 66
pall
pop
pop
queue
push 97
push 41
add
pstr
push 66
pall
pop
pop
queue
push 97
push 41
add
rotl
push 66
pall
pop
pop
queue
push 97
push 41
add
rotr
push 66
pall
pop
pop
queue
push 97
push 41
add
stack
push 66
pall
pop
pop
queue
push 97
push 41
add
queue
push 66
pall
pop
pop
queue
push 97
push 41
nop
push 67
push 66
pall
pop
pop
pop
pop
queue
push 97
push 41
nop
pall
push 66
pall
pop
pop
pop
queue
push 97
push 41
nop

push 66
pall
pop
pop
pop
queue
push 97
push 41
nop
  
push 66
pall
pop
pop
pop
queue
push 97
push 41
nop
pint
push 66
pall
pop
pop
pop
queue
push 97
push 41
nop
pop
push 66
pall
pop
pop
queue
push 97
push 41
nop
swap
push 66
pall
pop
pop
pop
queue
push 97
push 41
nop
add
push 66
pall
pop
pop
queue
push 97
push 41
nop
nop
push 66
pall
pop
pop
pop
queue
push 97
push 41
nop
sub
push 66
pall
pop
pop
queue
push 97
push 41
nop
div
push 66
pall
pop
pop
queue
push 97
push 41
nop
mul
push 66
pall
pop
pop
queue
push 97
push 41
nop
mod
push 66
pall
pop
pop
queue
push 97
push 41
nop
# note
push 66
pall
pop
pop
pop
queue
push 97
push 41
nop
pchar
push 66
pall
pop
pop
pop
queue
push 97
push 41
nop
pstr
push 66
pall
pop
pop
pop
queue
push 97
push 41
nop
rotl
push 66
pall
pop
pop
pop
queue
push 97
push 41
nop
rotr
push 66
pall
pop
pop
pop
queue
push 97
push 41
nop
stack
push 66
pall
pop
pop
pop
queue
push 97
push 41
nop
queue
push 66
pall
pop
pop
pop
queue
push 97
push 41
sub
push 67
push 66
pall
pop
pop
pop
queue
push 97
push 41
sub
pall
push 66
pall
pop
pop
queue
push 97
push 41
sub

push 66
pall
pop
pop
queue
push 97
push 41
sub
  
push 66
pall
pop
pop
queue
push 97
push 41
sub
pint
push 66
pall
pop
pop
queue
push 97
push 41
sub
pop
push 66
pall
pop
queue
push 97
push 41
sub
nop
push 66
pall
pop
pop
queue
push 97
push 41
sub
# note
push 66
pall
pop
pop
queue
push 97
push 41
sub
pstr
push 66
pall
pop
pop
queue
push 97
push 41
sub
rotl
push 66
pall
pop
pop
queue
push 97
push 41
sub
rotr
push 66
pall
pop
pop
queue
push 97
push 41
sub
stack
push 66
pall
pop
pop
queue
push 97
push 41
sub
queue
push 66
pall
pop
pop
queue
push 97
push 41
div
push 67
push 66
pall
pop
pop
pop
queue
push 97
push 41
div
pall
push 66
pall
pop
pop
queue
push 97
push 41
div

push 66
pall
pop
pop
queue
push 97
push 41
div
  
push 66
pall
pop
pop
queue
push 97
push 41
div
pint
push 66
pall
pop
pop
queue
push 97
push 41
div
pop
push 66
pall
pop
queue
push 97
push 41
div
nop
push 66
pall
pop
pop
queue
push 97
push 41
div
# note
push 66
pall
pop
pop
queue
push 97
push 41
div
pchar
push 66
pall
pop
pop
queue
push 97
push 41
div
pstr
push 66
pall
pop
pop
queue
push 97
push 41
div
rotl
push 66
pall
pop
pop
queue
push 97
push 41
div
rotr
push 66
pall
pop
pop
queue
push 97
push 41
div
stack
push 66
pall
pop
pop
queue
push 97
push 41
div
queue
push 66
pall
pop
pop
queue
push 97
push 41
mul
push 67
push 66
pall
pop
pop
pop
queue
push 97
push 41
mul
pall
push 66
pall
pop
pop
queue
push 97
push 41
mul

push 66
pall
pop
pop
queue
push 97
push 41
mul
  
push 66
pall
pop
pop
queue
push 97
push 41
mul
pint
push 66
pall
pop
pop
queue
push 97
push 41
mul
pop
push 66
pall
pop
queue
push 97
push 41
mul
nop
push 66
pall
pop
pop
queue
push 97
push 41
mul
# note
push 66
pall
pop
pop
queue
push 97
push 41
mul
pstr
push 66
pall
pop
pop
queue
push 97
push 41
mul
rotl
push 66
pall
pop
pop
queue
push 97
push 41
mul
rotr
push 66
pall
pop
pop
queue
push 97
push 41
mul
stack
push 66
pall
pop
pop
queue
push 97
push 41
mul
queue
push 66
pall
pop
pop
queue
push 97
push 41
mod
push 67
push 66
pall
pop
pop
pop
queue
push 97
push 41
mod
pall
push 66
pall
pop
pop
queue
push 97
push 41
mod

push 66
pall
pop
pop
queue
push 97
push 41
mod
  
push 66
pall
pop
pop
queue
push 97
push 41
mod
pint
push 66
pall
pop
pop
queue
push 97
push 41
mod
pop
push 66
pall
pop
queue
push 97
push 41
mod
nop
push 66
pall
pop
pop
queue
push 97
push 41
mod
# note
push 66
pall
pop
pop
queue
push 97
push 41
mod
pchar
push 66
pall
pop
pop
queue
push 97
push 41
mod
pstr
push 66
pall
pop
pop
queue
push 97
push 41
mod
rotl
push 66
pall
pop
pop
queue
push 97
push 41
mod
rotr
push 66
pall
pop
pop
queue
push 97
push 41
mod
stack
push 66
pall
pop
pop
queue
push 97
push 41
mod
queue
push 66
pall
pop
pop
queue
push 97
push 41
# note
push 67
push 66
pall
pop
pop
pop
pop
queue
push 97
push 41
# note
pall
push 66
pall
pop
pop
pop
queue
push 97
push 41
# note

push 66
pall
pop
pop
pop
queue
push 97
push 41
# note
  
push 66
pall
pop
pop
pop
queue
push 97
push 41
# note
pint
push 66
pall
pop
pop
pop
queue
push 97
push 41
# note
pop
push 66
pall
pop
pop
queue
push 97
push 41
# note
swap
push 66
pall
pop
pop
pop
queue
push 97
push 41
# note
add
push 66
pall
pop
pop
queue
push 97
push 41
# note
nop
push 66
pall
pop
pop
pop
queue
push 97
push 41
# note
sub
push 66
pall
pop
pop
queue
push 97
push 41
# note
div
push 66
pall
pop
pop
queue
push 97
push 41
# note
mul
push 66
pall
pop
pop
queue
push 97
push 41
# note
mod
push 66
pall
pop
pop
queue
push 97
push 41
# note
# note
push 66
pall
pop
pop
pop
queue
push 97
push 41
# note
pchar
push 66
pall
pop
pop
pop
queue
push 97
push 41
# note
pstr
push 66
pall
pop
pop
pop
queue
push 97
push 41
# note
rotl
push 66
pall
pop
pop
pop
queue
push 97
push 41
# note
rotr
push 66
pall
pop
pop
pop
queue
push 97
push 41
# note
stack
push 66
pall
pop
pop
pop
queue
push 97
push 41
# note
queue
push 66
pall
pop
pop
pop
queue
push 97
push 41
pchar
push 67
push 66
pall
pop
pop
pop
pop
queue
push 97
push 41
pchar
pall
push 66
pall
pop
pop
pop
queue
push 97
push 41
pchar

push 66
pall
pop
pop
pop
queue
push 97
push 41
pchar
  
push 66
pall
pop
pop
pop
queue
push 97
push 41
pchar
pint
push 66
pall
pop
pop
pop
queue
push 97
push 41
pchar
pop
push 66
pall
pop
pop
queue
push 97
push 41
pchar
swap
push 66
pall
pop
pop
pop
queue
push 97
push 41
pchar
add
push 66
pall
pop
pop
queue
push 97
push 41
pchar
nop
push 66
pall
pop
pop
pop
queue
push 97
push 41
pchar
sub
push 66
pall
pop
pop
queue
push 97
push 41
pchar
div
push 66
pall
pop
pop
queue
push 97
push 41
pchar
mul
push 66
pall
pop
pop
queue
push 97
push 41
pchar
mod
push 66
pall
pop
pop
queue
push 97
push 41
pchar
# note
push 66
pall
pop
pop
pop
queue
push 97
push 41
pchar
pchar
push 66
pall
pop
pop
pop
queue
push 97
push 41
pchar
pstr
push 66
pall
pop
pop
pop
queue
push 97
push 41
pchar
rotl
push 66
pall
pop
pop
pop
queue
push 97
push 41
pchar
rotr
push 66
pall
pop
pop
pop
queue
push 97
push 41
pchar
stack
push 66
pall
pop
pop
pop
queue
push 97
push 41
pchar
queue
push 66
pall
pop
pop
pop
queue
push 97
push 41
pstr
push 67
push 66
pall
pop
pop
pop
pop
queue
push 97
push 41
pstr
pall
push 66
pall
pop
pop
pop
queue
push 97
push 41
pstr

push 66
pall
pop
pop
pop
queue
push 97
push 41
pstr
  
push 66
pall
pop
pop
pop
queue
push 97
push 41
pstr
pint
push 66
pall
pop
pop
pop
queue
push 97
push 41
pstr
pop
push 66
pall
pop
pop
queue
push 97
push 41
pstr
swap
push 66
pall
pop
pop
pop
queue
push 97
push 41
pstr
add
push 66
pall
pop
pop
queue
push 97
push 41
pstr
nop
push 66
pall
pop
pop
pop
queue
push 97
push 41
pstr
sub
push 66
pall
pop
pop
queue
push 97
push 41
pstr
div
push 66
pall
pop
pop
queue
push 97
push 41
pstr
mul
push 66
pall
pop
pop
queue
push 97
push 41
pstr
mod
push 66
pall
pop
pop
queue
push 97
push 41
pstr
# note
push 66
pall
pop
pop
pop
queue
push 97
push 41
pstr
pchar
push 66
pall
pop
pop
pop
queue
push 97
push 41
pstr
pstr
push 66
pall
pop
pop
pop
queue
push 97
push 41
pstr
rotl
push 66
pall
pop
pop
pop
queue
push 97
push 41
pstr
rotr
push 66
pall
pop
pop
pop
queue
push 97
push 41
pstr
stack
push 66
pall
pop
pop
pop
queue
push 97
push 41
pstr
queue
push 66
pall
pop
pop
pop
queue
push 97
push 41
rotl
push 67
push 66
pall
pop
pop
pop
pop
queue
push 97
push 41
rotl
pall
push 66
pall
pop
pop
pop
queue
push 97
push 41
rotl

push 66
pall
pop
pop
pop
queue
push 97
push 41
rotl
  
push 66
pall
pop
pop
pop
queue
push 97
push 41
rotl
pint
push 66
pall
pop
pop
pop
queue
push 97
push 41
rotl
pop
push 66
pall
pop
pop
queue
push 97
push 41
rotl
swap
push 66
pall
pop
pop
pop
queue
push 97
push 41
rotl
add
push 66
pall
pop
pop
queue
push 97
push 41
rotl
nop
push 66
pall
pop
pop
pop
queue
push 97
push 41
rotl
sub
push 66
pall
pop
pop
queue
push 97
push 41
rotl
div
push 66
pall
pop
pop
queue
push 97
push 41
rotl
mul
push 66
pall
pop
pop
queue
push 97
push 41
rotl
mod
push 66
pall
pop
pop
queue
push 97
push 41
rotl
# note
push 66
pall
pop
pop
pop
queue
push 97
push 41
rotl
pchar
push 66
pall
pop
pop
pop
queue
push 97
push 41
rotl
pstr
push 66
pall
pop
pop
pop
queue
push 97
push 41
rotl
rotl
push 66
pall
pop
pop
pop
queue
push 97
push 41
rotl
rotr
push 66
pall
pop
pop
pop
queue
push 97
push 41
rotl
stack
push 66
pall
pop
pop
pop
queue
push 97
push 41
rotl
queue
push 66
pall
pop
pop
pop
queue
push 97
push 41
rotr
push 67
push 66
pall
pop
pop
pop
pop
queue
push 97
push 41
rotr
pall
push 66
pall
pop
pop
pop
queue
push 97
push 41
rotr

push 66
pall
pop
pop
pop
queue
push 97
push 41
rotr
  
push 66
pall
pop
pop
pop
queue
push 97
push 41
rotr
pint
push 66
pall
pop
pop
pop
queue
push 97
push 41
rotr
pop
push 66
pall
pop
pop
queue
push 97
push 41
rotr
swap
push 66
pall
pop
pop
pop
queue
push 97
push 41
rotr
add
push 66
pall
pop
pop
queue
push 97
push 41
rotr
nop
push 66
pall
pop
pop
pop
queue
push 97
push 41
rotr
sub
push 66
pall
pop
pop
queue
push 97
push 41
rotr
div
push 66
pall
pop
pop
queue
push 97
push 41
rotr
mul
push 66
pall
pop
pop
queue
push 97
push 41
rotr
mod
push 66
pall
pop
pop
queue
push 97
push 41
rotr
# note
push 66
pall
pop
pop
pop
queue
push 97
push 41
rotr
pchar
push 66
pall
pop
pop
pop
queue
push 97
push 41
rotr
pstr
push 66
pall
pop
pop
pop
queue
push 97
push 41
rotr
rotl
push 66
pall
pop
pop
pop
queue
push 97
push 41
rotr
rotr
push 66
pall
pop
pop
pop
queue
push 97
push 41
rotr
stack
push 66
pall
pop
pop
pop
queue
push 97
push 41
rotr
queue
push 66
pall
pop
pop
pop
queue
push 97
push 41
stack
push 67
push 66
pall
pop
pop
pop
pop
queue
push 97
push 41
stack
pall
push 66
pall
pop
pop
pop
queue
push 97
push 41
stack

push 66
pall
pop
pop
pop
queue
push 97
push 41
stack
  
push 66
pall
pop
pop
pop
queue
push 97
push 41
stack
pint
push 66
pall
pop
pop
pop
queue
push 97
push 41
stack
pop
push 66
pall
pop
pop
queue
push 97
push 41
stack
swap
push 66
pall
pop
pop
pop
queue
push 97
push 41
stack
add
push 66
pall
pop
pop
queue
push 97
push 41
stack
nop
push 66
pall
pop
pop
pop
queue
push 97
push 41
stack
sub
push 66
pall
pop
pop
queue
push 97
push 41
stack
div
push 66
pall
pop
pop
queue
push 97
push 41
stack
mul
push 66
pall
pop
pop
queue
push 97
push 41
stack
mod
push 66
pall
pop
pop
queue
push 97
push 41
stack
# note
push 66
pall
pop
pop
pop
queue
push 97
push 41
stack
pchar
push 66
pall
pop
pop
pop
queue
push 97
push 41
stack
pstr
push 66
pall
pop
pop
pop
queue
push 97
push 41
stack
rotl
push 66
pall
pop
pop
pop
queue
push 97
push 41
stack
rotr
push 66
pall
pop
pop
pop
queue
push 97
push 41
stack
stack
push 66
pall
pop
pop
pop
queue
push 97
push 41
stack
queue
push 66
pall
pop
pop
pop
queue
push 97
push 41
queue
push 67
push 66
pall
pop
pop
pop
pop
queue
push 97
push 41
queue
pall
push 66
pall
pop
pop
pop
queue
push 97
push 41
queue

push 66
pall
pop
pop
pop
queue
push 97
push 41
queue
  
push 66
pall
pop
pop
pop
queue
push 97
push 41
queue
pint
push 66
pall
pop
pop
pop
queue
push 97
push 41
queue
pop
push 66
pall
pop
pop
queue
push 97
push 41
queue
swap
push 66
pall
pop
pop
pop
queue
push 97
push 41
queue
add
push 66
pall
pop
pop
queue
push 97
push 41
queue
nop
push 66
pall
pop
pop
pop
queue
push 97
push 41
queue
sub
push 66
pall
pop
pop
queue
push 97
push 41
queue
div
push 66
pall
pop
pop
queue
push 97
push 41
queue
mul
push 66
pall
pop
pop
queue
push 97
push 41
queue
mod
push 66
pall
pop
pop
queue
push 97
push 41
queue
# note
push 66
pall
pop
pop
pop
queue
push 97
push 41
queue
pchar
push 66
pall
pop
pop
pop
queue
push 97
push 41
queue
pstr
push 66
pall
pop
pop
pop
queue
push 97
push 41
queue
rotl
push 66
pall
pop
pop
pop
queue
push 97
push 41
queue
rotr
push 66
pall
pop
pop
pop
queue
push 97
push 41
queue
stack
push 66
pall
pop
pop
pop
queue
push 97
push 41
queue
queue
push 66
pall
pop
pop
pop
queue
push 97
push 41
push 7
push 2
push 67
push 67
push 66
pall
pop
pop
pop
pop
pop
pop
pop
queue
push 97
push 41
push 7
push 2
push 67
pall
push 66
pall
pop
pop
pop
pop
pop
pop
queue
push 97
push 41
push 7
push 2
push 67

push 66
pall
pop
pop
pop
pop
pop
pop
queue
push 97
push 41
push 7
push 2
push 67
  
push 66
pall
pop
pop
pop
pop
pop
pop
queue
push 97
push 41
push 7
push 2
push 67
pint
push 66
pall
pop
pop
pop
pop
pop
pop
queue
push 97
push 41
push 7
push 2
push 67
pop
push 66
pall
pop
pop
pop
pop
pop
queue
push 97
push 41
push 7
push 2
push 67
swap
push 66
pall
pop
pop
pop
pop
pop
pop
queue
push 97
push 41
push 7
push 2
push 67
add
push 66
pall
pop
pop
pop
pop
pop
queue
push 97
push 41
push 7
push 2
push 67
nop
push 66
pall
pop
pop
pop
pop
pop
pop
queue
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
queue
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
queue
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
queue
push 97
push 41
push 7
push 2
push 67
mod
push 66
pall
pop
pop
pop
pop
pop
queue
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
queue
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
queue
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
queue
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
queue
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
queue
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
queue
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
queue
push 97
push 41
push 7
push 2
pall
push 67
push 66
pall
pop
pop
pop
pop
pop
pop
queue
push 97
push 41
push 7
push 2
pall
pall
push 66
pall
pop
pop
pop
pop
pop
queue
push 97
push 41
push 7
push 2
pall

push 66
pall
pop
pop
pop
pop
pop
queue
push 97
push 41
push 7
push 2
pall
  
push 66
pall
pop
pop
pop
pop
pop
queue
push 97
push 41
push 7
push 2
pall
pint
push 66
pall
pop
pop
pop
pop
pop
queue
push 97
push 41
push 7
push 2
pall
pop
push 66
pall
pop
pop
pop
pop
queue
push 97
push 41
push 7
push 2
pall
swap
push 66
pall
pop
pop
pop
pop
pop
queue
push 97
push 41
push 7
push 2
pall
add
push 66
pall
pop
pop
pop
pop
queue
push 97
push 41
push 7
push 2
pall
nop
push 66
pall
pop
pop
pop
pop
pop
queue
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
queue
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
queue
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
queue
push 97
push 41
push 7
push 2
pall
mod
push 66
pall
pop
pop
pop
pop
queue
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
queue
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
queue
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
queue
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
queue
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
queue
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
queue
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
queue
push 97
push 41
push 7
push 2

push 67
push 66
pall
pop
pop
pop
pop
pop
pop
queue
push 97
push 41
push 7
push 2

pall
push 66
pall
pop
pop
pop
pop
pop
queue
push 97
push 41
push 7
push 2


push 66
pall
pop
pop
pop
pop
pop
queue
push 97
push 41
push 7
push 2

  
push 66
pall
pop
pop
pop
pop
pop
queue
push 97
push 41
push 7
push 2

pint
push 66
pall
pop
pop
pop
pop
pop
queue
push 97
push 41
push 7
push 2

pop
push 66
pall
pop
pop
pop
pop
queue
push 97
push 41
push 7
push 2

swap
push 66
pall
pop
pop
pop
pop
pop
queue
push 97
push 41
push 7
push 2

add
push 66
pall
pop
pop
pop
pop
queue
push 97
push 41
push 7
push 2

nop
push 66
pall
pop
pop
pop
pop
pop
queue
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
queue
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
queue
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
queue
push 97
push 41
push 7
push 2

mod
push 66
pall
pop
pop
pop
pop
queue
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
queue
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
queue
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
queue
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
queue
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
queue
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
queue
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
queue
push 97
push 41
push 7
push 2
  
push 67
push 66
pall
pop
pop
pop
pop
pop
pop
queue
push 97
push 41
push 7
push 2
  
pall
push 66
pall
pop
pop
pop
pop
pop
queue
push 97
push 41
push 7
push 2
  

push 66
pall
pop
pop
pop
pop
pop
queue
push 97
push 41
push 7
push 2
  
  
push 66
pall
pop
pop
pop
pop
pop
queue
push 97
push 41
push 7
push 2
  
pint
push 66
pall
pop
pop
pop
pop
pop
queue
push 97
push 41
push 7
push 2
  
pop
push 66
pall
pop
pop
pop
pop
queue
push 97
push 41
push 7
push 2
  
swap
push 66
pall
pop
pop
pop
pop
pop
queue
push 97
push 41
push 7
push 2
  
add
push 66
pall
pop
pop
pop
pop
queue
push 97
push 41
push 7
push 2
  
nop
push 66
pall
pop
pop
pop
pop
pop
queue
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
queue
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
queue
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
queue
push 97
push 41
push 7
push 2
  
mod
push 66
pall
pop
pop
pop
pop
queue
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
queue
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
queue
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
queue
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
queue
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
queue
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
queue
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
queue
push 97
push 41
push 7
push 2
pint
push 67
push 66
pall
pop
pop
pop
pop
pop
pop
queue
push 97
push 41
push 7
push 2
pint
pall
push 66
pall
pop
pop
pop
pop
pop
queue
push 97
push 41
push 7
push 2
pint

push 66
pall
pop
pop
pop
pop
pop
queue
push 97
push 41
push 7
push 2
pint
  
push 66
pall
pop
pop
pop
pop
pop
queue
push 97
push 41
push 7
push 2
pint
pint
push 66
pall
pop
pop
pop
pop
pop
queue
push 97
push 41
push 7
push 2
pint
pop
push 66
pall
pop
pop
pop
pop
queue
push 97
push 41
push 7
push 2
pint
swap
push 66
pall
pop
pop
pop
pop
pop
queue
push 97
push 41
push 7
push 2
pint
add
push 66
pall
pop
pop
pop
pop
queue
push 97
push 41
push 7
push 2
pint
nop
push 66
pall
pop
pop
pop
pop
pop
queue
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
queue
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
queue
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
queue
push 97
push 41
push 7
push 2
pint
mod
push 66
pall
pop
pop
pop
pop
queue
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
queue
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
queue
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
queue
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
queue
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
queue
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
queue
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
queue
push 97
push 41
push 7
push 2
pop
push 67
push 66
pall
pop
pop
pop
pop
pop
queue
push 97
push 41
push 7
push 2
pop
pall
push 66
pall
pop
pop
pop
pop
queue
push 97
push 41
push 7
push 2
pop

push 66
pall
pop
pop
pop
pop
queue
push 97
push 41
push 7
push 2
pop
  
push 66
pall
pop
pop
pop
pop
queue
push 97
push 41
push 7
push 2
pop
pint
push 66
pall
pop
pop
pop
pop
queue
push 97
push 41
push 7
push 2
pop
pop
push 66
pall
pop
pop
pop
queue
push 97
push 41
push 7
push 2
pop
swap
push 66
pall
pop
pop
pop
pop
queue
push 97
push 41
push 7
push 2
pop
add
push 66
pall
pop
pop
pop
queue
push 97
push 41
push 7
push 2
pop
nop
push 66
pall
pop
pop
pop
pop
queue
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
queue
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
queue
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
queue
push 97
push 41
push 7
push 2
pop
mod
push 66
pall
pop
pop
pop
queue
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
queue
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
queue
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
queue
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
queue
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
queue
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
queue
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
queue
push 97
push 41
push 7
push 2
swap
push 67
push 66
pall
pop
pop
pop
pop
pop
pop
queue
push 97
push 41
push 7
push 2
swap
pall
push 66
pall
pop
pop
pop
pop
pop
queue
push 97
push 41
push 7
push 2
swap

push 66
pall
pop
pop
pop
pop
pop
queue
push 97
push 41
push 7
push 2
swap
  
push 66
pall
pop
pop
pop
pop
pop
queue
push 97
push 41
push 7
push 2
swap
pint
push 66
pall
pop
pop
pop
pop
pop
queue
push 97
push 41
push 7
push 2
swap
pop
push 66
pall
pop
pop
pop
pop
queue
push 97
push 41
push 7
push 2
swap
swap
push 66
pall
pop
pop
pop
pop
pop
queue
push 97
push 41
push 7
push 2
swap
add
push 66
pall
pop
pop
pop
pop
queue
push 97
push 41
push 7
push 2
swap
nop
push 66
pall
pop
pop
pop
pop
pop
queue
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
queue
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
queue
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
queue
push 97
push 41
push 7
push 2
swap
mod
push 66
pall
pop
pop
pop
pop
queue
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
queue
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
queue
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
queue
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
queue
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
queue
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
queue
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
queue
push 97
push 41
push 7
push 2
add
push 67
push 66
pall
pop
pop
pop
pop
pop
queue
push 97
push 41
push 7
push 2
add
pall
push 66
pall
pop
pop
pop
pop
queue
push 97
push 41
push 7
push 2
add

push 66
pall
pop
pop
pop
pop
queue
push 97
push 41
push 7
push 2
add
  
push 66
pall
pop
pop
pop
pop
queue
push 97
push 41
push 7
push 2
add
pint
push 66
pall
pop
pop
pop
pop
queue
push 97
push 41
push 7
push 2
add
pop
push 66
pall
pop
pop
pop
queue
push 97
push 41
push 7
push 2
add
swap
push 66
pall
pop
pop
pop
pop
queue
push 97
push 41
push 7
push 2
add
add
push 66
pall
pop
pop
pop
queue
push 97
push 41
push 7
push 2
add
nop
push 66
pall
pop
pop
pop
pop
queue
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
queue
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
queue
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
queue
push 97
push 41
push 7
push 2
add
mod
push 66
pall
pop
pop
pop
queue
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
queue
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
queue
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
queue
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
queue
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
queue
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
queue
push 97
push 41
push 7
push 2
nop
push 67
push 66
pall
pop
pop
pop
pop
pop
pop
queue
push 97
push 41
push 7
push 2
nop
pall
push 66
pall
pop
pop
pop
pop
pop
queue
push 97
push 41
push 7
push 2
nop

push 66
pall
pop
pop
pop
pop
pop
queue
push 97
push 41
push 7
push 2
nop
  
push 66
pall
pop
pop
pop
pop
pop
queue
push 97
push 41
push 7
push 2
nop
pint
push 66
pall
pop
pop
pop
pop
pop
queue
push 97
push 41
push 7
push 2
nop
pop
push 66
pall
pop
pop
pop
pop
queue
push 97
push 41
push 7
push 2
nop
swap
push 66
pall
pop
pop
pop
pop
pop
queue
push 97
push 41
push 7
push 2
nop
add
push 66
pall
pop
pop
pop
pop
queue
push 97
push 41
push 7
push 2
nop
nop
push 66
pall
pop
pop
pop
pop
pop
queue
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
queue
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
queue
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
queue
push 97
push 41
push 7
push 2
nop
mod
push 66
pall
pop
pop
pop
pop
queue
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
queue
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
queue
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
queue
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
queue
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
queue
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
queue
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
queue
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
queue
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
queue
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
queue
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
queue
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
queue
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
queue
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
queue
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
queue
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
queue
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
queue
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
queue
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
queue
push 97
push 41
push 7
push 2
sub
mod
push 66
pall
pop
pop
pop
queue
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
queue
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
queue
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
queue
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
queue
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
queue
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
queue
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
queue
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
queue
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
queue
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
queue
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
queue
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
queue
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
queue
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
queue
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
queue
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
queue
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
queue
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
queue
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
queue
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
queue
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
queue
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
queue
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
queue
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
queue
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
queue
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
queue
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
queue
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
queue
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
queue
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
queue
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
queue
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
queue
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
queue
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
queue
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
queue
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
queue
push 97
push 41
push 7
push 2
mul
mod
push 66
pall
pop
pop
pop
queue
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
queue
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
queue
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
queue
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
queue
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
queue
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
queue
push 97
push 41
push 7
push 2
mod
push 67
push 66
pall
pop
pop
pop
pop
pop
queue
push 97
push 41
push 7
push 2
mod
pall
push 66
pall
pop
pop
pop
pop
queue
push 97
push 41
push 7
push 2
mod

push 66
pall
pop
pop
pop
pop
queue
push 97
push 41
push 7
push 2
mod
  
push 66
pall
pop
pop
pop
pop
queue
push 97
push 41
push 7
push 2
mod
pint
push 66
pall
pop
pop
pop
pop
queue
push 97
push 41
push 7
push 2
mod
pop
push 66
pall
pop
pop
pop
queue
push 97
push 41
push 7
push 2
mod
swap
push 66
pall
pop
pop
pop
pop
queue
push 97
push 41
push 7
push 2
mod
add
push 66
pall
pop
pop
pop
queue
push 97
push 41
push 7
push 2
mod
nop
push 66
pall
pop
pop
pop
pop
queue
push 97
push 41
push 7
push 2
mod
sub
push 66
pall
pop
pop
pop
queue
push 97
push 41
push 7
push 2
mod
div
push 66
pall
pop
pop
pop
queue
push 97
push 41
push 7
push 2
mod
mul
push 66
pall
pop
pop
pop
queue
push 97
push 41
push 7
push 2
mod
mod
push 66
pall
pop
pop
pop
queue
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
queue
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
queue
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
queue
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
queue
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
queue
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
queue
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
queue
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
queue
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
queue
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
queue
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
queue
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
queue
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
queue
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
queue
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
queue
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
queue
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
queue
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
queue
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
queue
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
queue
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
queue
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
queue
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
queue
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
queue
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
queue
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
queue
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
queue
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
queue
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
queue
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
queue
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
queue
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
queue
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
queue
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
queue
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
queue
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
queue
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
queue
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
queue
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
queue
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
queue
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
queue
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
queue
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
queue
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
queue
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
queue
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
queue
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
queue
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
queue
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
queue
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
queue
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
queue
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
queue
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
queue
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
queue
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
queue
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
queue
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
queue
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
queue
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
queue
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
queue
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
queue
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
queue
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
queue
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
queue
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
queue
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
queue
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
queue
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
queue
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
queue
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
queue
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
queue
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
queue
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
queue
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
queue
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
queue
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
queue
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
queue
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
queue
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
queue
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
queue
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
queue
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
queue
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
queue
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
queue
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
queue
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
queue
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
queue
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
queue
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
queue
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
queue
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
queue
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
queue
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
queue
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
queue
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
queue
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
queue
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
queue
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
queue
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
queue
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
queue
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
queue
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
queue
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
queue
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
queue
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
queue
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
queue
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
queue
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
queue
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
queue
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
queue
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
queue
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
queue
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
queue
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
queue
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
queue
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
queue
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
queue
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
queue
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
queue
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
queue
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
queue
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
queue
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
queue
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
queue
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
queue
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
queue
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
queue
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
queue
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
queue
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
queue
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
queue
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
queue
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
queue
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
queue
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
queue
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
queue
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
queue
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
queue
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
queue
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
queue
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
queue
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
queue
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
queue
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
queue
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
queue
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
queue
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
