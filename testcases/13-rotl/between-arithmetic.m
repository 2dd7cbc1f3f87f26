push 7
push 11
sub
rotl
pall
pop
push 7
push 11
sub
rotl
rotl
pall
pop
push 7
push 11
rotl
sub
rotl
pall
pop
push 7
push 11
rotl
sub
rotl
rotl
pall
pop
push 7
push 11
push 47
sub
rotl
pall
pop
pop
push 7
push 11
push 47
sub
rotl
rotl
pall
pop
pop
push 7
push 11
push 47
rotl
sub
rotl
pall
pop
pop
push 7
push 11
push 47
rotl
sub
rotl
rotl
pall
pop
pop
push 7
push 11
push 47
push 301
sub
rotl
pall
pop
pop
pop
push 7
push 11
push 47
push 301
sub
rotl
rotl
pall
pop
pop
pop
push 7
push 11
push 47
push 301
rotl
sub
rotl
pall
pop
pop
pop
push 7
push 11
push 47
push 301
rotl
sub
rotl
rotl
pall
pop
pop
pop
push 7
push 11
div
rotl
pall
pop
push 7
push 11
div
rotl
rotl
pall
pop
push 7
push 11
rotl
div
rotl
pall
pop
push 7
push 11
rotl
div
rotl
rotl
pall
pop
push 7
push 11
push 47
div
rotl
pall
pop
pop
push 7
push 11
push 47
div
rotl
rotl
pall
pop
pop
push 7
push 11
push 47
rotl
div
rotl
pall
pop
pop
push 7
push 11
push 47
rotl
div
rotl
rotl
pall
pop
pop
push 7
push 11
push 47
push 301
div
rotl
pall
pop
pop
pop
push 7
push 11
push 47
push 301
div
rotl
rotl
pall
pop
pop
pop
push 7
push 11
push 47
push 301
rotl
div
rotl
pall
pop
pop
pop
push 7
push 11
push 47
push 301
rotl
div
rotl
rotl
pall
pop
pop
pop
push 7
push 11
mul
rotl
pall
pop
push 7
push 11
mul
rotl
rotl
pall
pop
push 7
push 11
rotl
mul
rotl
pall
pop
push 7
push 11
rotl
mul
rotl
rotl
pall
pop
push 7
push 11
push 47
mul
rotl
pall
pop
pop
push 7
push 11
push 47
mul
rotl
rotl
pall
pop
pop
push 7
push 11
push 47
rotl
mul
rotl
pall
pop
pop
push 7
push 11
push 47
rotl
mul
rotl
rotl
pall
pop
pop
push 7
push 11
push 47
push 301
mul
rotl
pall
pop
pop
pop
push 7
push 11
push 47
push 301
mul
rotl
rotl
pall
pop
pop
pop
push 7
push 11
push 47
push 301
rotl
mul
rotl
pall
pop
pop
pop
push 7
push 11
push 47
push 301
rotl
mul
rotl
rotl
pall
pop
pop
pop
push 7
push 11
mod
rotl
pall
pop
push 7
push 11
mod
rotl
rotl
pall
pop
push 7
push 11
rotl
mod
rotl
pall
pop
push 7
push 11
rotl
mod
rotl
rotl
pall
pop
push 7
push 11
push 47
mod
rotl
pall
pop
pop
push 7
push 11
push 47
mod
rotl
rotl
pall
pop
pop
push 7
push 11
push 47
rotl
mod
rotl
pall
pop
pop
push 7
push 11
push 47
rotl
mod
rotl
rotl
pall
pop
pop
push 7
push 11
push 47
push 301
mod
rotl
pall
pop
pop
pop
push 7
push 11
push 47
push 301
mod
rotl
rotl
pall
pop
pop
pop
push 7
push 11
push 47
push 301
rotl
mod
rotl
pall
pop
pop
pop
push 7
push 11
push 47
push 301
rotl
mod
rotl
rotl
pall
pop
pop
pop
