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
