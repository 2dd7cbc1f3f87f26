push 1
mod
pall
