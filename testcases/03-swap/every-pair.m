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
