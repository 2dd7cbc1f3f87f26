push 1
push 5
push 0
pall
mod
pall
