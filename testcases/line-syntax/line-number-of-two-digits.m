push 1
push 1
push 1
push 1
push 1
push 1
push 1
push 1
push 1
push 1
push 1
push
