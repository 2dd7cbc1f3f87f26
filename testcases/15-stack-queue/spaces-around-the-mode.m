  queue  
push 1
push 2
  stack  
push 3
pall
