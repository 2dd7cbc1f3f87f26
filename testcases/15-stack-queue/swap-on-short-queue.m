queue
push 1
swap
