queue
push 1
push x
