push 3
push 7
mod
pall
