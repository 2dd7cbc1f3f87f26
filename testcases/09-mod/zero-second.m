push 0
push 5
mod
pall
