push 1
   #note
pall
