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
