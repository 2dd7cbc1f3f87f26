push 97
push 41
push 7
push 2
push 67
pint
push 66
pall
push 97
push 41
push 7
push 2
pall
pint
push 66
pall
push 97
push 41
push 7
push 2

pint
push 66
pall
push 97
push 41
push 7
push 2
  
pint
push 66
pall
push 97
push 41
push 7
push 2
pint
push 67
push 66
pall
push 97
push 41
push 7
push 2
pint
pall
push 66
pall
push 97
push 41
push 7
push 2
pint

push 66
pall
push 97
push 41
push 7
push 2
pint
  
push 66
pall
push 97
push 41
push 7
push 2
pint
pint
push 66
pall
