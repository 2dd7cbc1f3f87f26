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
push 97
push 41
push 7
push 2
div
mod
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
mod
push 66
pall
pop
pop
pop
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
