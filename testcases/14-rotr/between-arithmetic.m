push 7
push 11
sub
rotr
pall
pop
push 7
push 11
sub
rotr
rotr
pall
pop
push 7
push 11
rotr
sub
rotr
pall
pop
push 7
push 11
rotr
sub
rotr
rotr
pall
pop
push 7
push 11
push 47
sub
rotr
pall
pop
pop
push 7
push 11
push 47
sub
rotr
rotr
pall
pop
pop
push 7
push 11
push 47
rotr
sub
rotr
pall
pop
pop
push 7
push 11
push 47
rotr
sub
rotr
rotr
pall
pop
pop
push 7
push 11
push 47
push 301
sub
rotr
pall
pop
pop
pop
push 7
push 11
push 47
push 301
sub
rotr
rotr
pall
pop
pop
pop
push 7
push 11
push 47
push 301
rotr
sub
rotr
pall
pop
pop
pop
push 7
push 11
push 47
push 301
rotr
sub
rotr
rotr
pall
pop
pop
pop
push 7
push 11
div
rotr
pall
pop
push 7
push 11
div
rotr
rotr
pall
pop
push 7
push 11
rotr
div
rotr
pall
pop
push 7
push 11
rotr
div
rotr
rotr
pall
pop
push 7
push 11
push 47
div
rotr
pall
pop
pop
push 7
push 11
push 47
div
rotr
rotr
pall
pop
pop
push 7
push 11
push 47
rotr
div
rotr
pall
pop
pop
push 7
push 11
push 47
rotr
div
rotr
rotr
pall
pop
pop
push 7
push 11
push 47
push 301
div
rotr
pall
pop
pop
pop
push 7
push 11
push 47
push 301
div
rotr
rotr
pall
pop
pop
pop
push 7
push 11
push 47
push 301
rotr
div
rotr
pall
pop
pop
pop
push 7
push 11
push 47
push 301
rotr
div
rotr
rotr
pall
pop
pop
pop
push 7
push 11
mul
rotr
pall
pop
push 7
push 11
mul
rotr
rotr
pall
pop
push 7
push 11
rotr
mul
rotr
pall
pop
push 7
push 11
rotr
mul
rotr
rotr
pall
pop
push 7
push 11
push 47
mul
rotr
pall
pop
pop
push 7
push 11
push 47
mul
rotr
rotr
pall
pop
pop
push 7
push 11
push 47
rotr
mul
rotr
pall
pop
pop
push 7
push 11
push 47
rotr
mul
rotr
rotr
pall
pop
pop
push 7
push 11
push 47
push 301
mul
rotr
pall
pop
pop
pop
push 7
push 11
push 47
push 301
mul
rotr
rotr
pall
pop
pop
pop
push 7
push 11
push 47
push 301
rotr
mul
rotr
pall
pop
pop
pop
push 7
push 11
push 47
push 301
rotr
mul
rotr
rotr
pall
pop
pop
pop
push 7
push 11
mod
rotr
pall
pop
push 7
push 11
mod
rotr
rotr
pall
pop
push 7
push 11
rotr
mod
rotr
pall
pop
push 7
push 11
rotr
mod
rotr
rotr
pall
pop
push 7
push 11
push 47
mod
rotr
pall
pop
pop
push 7
push 11
push 47
mod
rotr
rotr
pall
pop
pop
push 7
push 11
push 47
rotr
mod
rotr
pall
pop
pop
push 7
push 11
push 47
rotr
mod
rotr
rotr
pall
pop
pop
push 7
push 11
push 47
push 301
mod
rotr
pall
pop
pop
pop
push 7
push 11
push 47
push 301
mod
rotr
rotr
pall
pop
pop
pop
push 7
push 11
push 47
push 301
rotr
mod
rotr
pall
pop
pop
pop
push 7
push 11
push 47
push 301
rotr
mod
rotr
rotr
pall
pop
pop
pop
