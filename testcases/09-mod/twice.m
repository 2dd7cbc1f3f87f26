push 100
push 17
push 5
mod
mod
pall
