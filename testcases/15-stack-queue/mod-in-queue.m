queue
push 5
push 17
mod
pall
push 40
mod
pall
push 7
push 9
mod
pall
