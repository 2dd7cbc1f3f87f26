queue
push 1
pop
pop
