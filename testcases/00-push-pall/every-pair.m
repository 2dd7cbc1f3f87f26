push 97
push 41
push 7
push 2
push 67
push 67
push 66
pall
push 97
push 41
push 7
push 2
push 67
pall
push 66
pall
push 97
push 41
push 7
push 2
push 67

push 66
pall
push 97
push 41
push 7
push 2
push 67
  
push 66
pall
push 97
push 41
push 7
push 2
pall
push 67
push 66
pall
push 97
push 41
push 7
push 2
pall
pall
push 66
pall
push 97
push 41
push 7
push 2
pall

push 66
pall
push 97
push 41
push 7
push 2
pall
  
push 66
pall
push 97
push 41
push 7
push 2

push 67
push 66
pall
push 97
push 41
push 7
push 2

pall
push 66
pall
push 97
push 41
push 7
push 2


push 66
pall
push 97
push 41
push 7
push 2

  
push 66
pall
push 97
push 41
push 7
push 2
  
push 67
push 66
pall
push 97
push 41
push 7
push 2
  
pall
push 66
pall
push 97
push 41
push 7
push 2
  

push 66
pall
push 97
push 41
push 7
push 2
  
  
push 66
pall
