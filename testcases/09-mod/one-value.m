push 1
mod
