# Every key of format 1. Later releases must read this folder as it is: never edit it.
format: 1
title: Format 1
limits: {timeout: 2, memory-limit: 128, output-limit: 64}
build:
  product: monty
  ladder: {official: gcc -std=c89 *.c -o monty, loose: gcc -w *.c -o monty}
advisory: [t/tab]
hidden: [t/usage]
untimed: [t/pop]
byte-exact: [t/tab]
tasks:
  - {kind: build, points: 1}
  - {folder: t, title: Opcodes, points: 6, opcodes: [sub], hint: Mind the order.}
  - {kind: memory, points: 2}
  - {folder: heap, kind: allocation, points: 1, mandatory: false}
  - {file: bf/echo.yml, kind: brainfuck, points: 1, mandatory: false}
