push -17
push 5
mod
pall
