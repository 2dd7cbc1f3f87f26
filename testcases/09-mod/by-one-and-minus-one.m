push 7
push 1
mod
push 7
push -1
mod
pall
