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
