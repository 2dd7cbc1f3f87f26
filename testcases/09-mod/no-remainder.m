push 1
push 15
push 5
mod
pall
