# The conformance suite of Monty 0.98. docs/writing-cases.md explains every key.
format: 1
title: Monty 0.98

limits:
  timeout: 2         # seconds of CPU time
  memory-limit: 256  # MB
  output-limit: 1024 # KB

build:
  product: monty
  # -fcommon was the default of the course's compiler, gcc 9.
  ladder:
    official: gcc -Wall -Werror -Wextra -pedantic -std=c89 -fcommon *.c -o monty
    gnu89: gcc -Wall -Werror -Wextra -pedantic -std=gnu89 -fcommon *.c -o monty
    gnu17: gcc -Wall -Werror -Wextra -pedantic -std=gnu17 -fcommon *.c -o monty
    no-werror: gcc -w -std=gnu17 -fcommon *.c -o monty

advisory: [open-rules]
# Some correct programs take quadratic time in the number of lines.
untimed: [line-syntax/line-number-above-65535]
byte-exact: [open-rules/bytes, 11-pchar/carriage-return, 11-pchar/every-value, 12-pstr/every-value]

tasks:
  - kind: build
    title: Official build command
    points: 4
  - folder: 00-push-pall
    title: 0. push, pall
    points: 10
    opcodes: [push, pall]
    hint: atoi cannot tell you that its argument is bad. Check each character first.
  - folder: command-line
    title: Command line
    points: 3
  - folder: line-syntax
    title: Line syntax
    points: 6
    hint: Read whole lines of any length, and count every one of them.
  - folder: 01-pint
    title: 1. pint
    points: 5
    opcodes: [pint]
  - folder: 02-pop
    title: 2. pop
    points: 5
    opcodes: [pop]
    hint: After a pop, the new top's prev must be NULL.
  - folder: 03-swap
    title: 3. swap
    points: 5
    opcodes: [swap]
    hint: If you relink the nodes, the third one has a prev to update too.
  - folder: 04-add
    title: 4. add
    points: 5
    opcodes: [add]
  - folder: 05-nop
    title: 5. nop
    points: 2
    opcodes: [nop]
  - kind: memory
    title: No memory leaks
    points: 8
  - folder: allocation
    kind: allocation
    title: malloc failure
    points: 2
    hint: Check what every malloc returns.
  - folder: 06-sub
    title: 6. sub
    points: 3
    mandatory: false
    opcodes: [sub]
  - folder: 07-div
    title: 7. div
    points: 3
    mandatory: false
    opcodes: [div]
    hint: Check the depth first, then the zero, and divide signed values.
  - folder: 08-mul
    title: 8. mul
    points: 3
    mandatory: false
    opcodes: [mul]
  - folder: 09-mod
    title: 9. mod
    points: 3
    mandatory: false
    opcodes: [mod]
    hint: Check the depth first, then the zero, and divide signed values.
  - folder: 10-comments
    title: 10. comments
    points: 3
    mandatory: false
    opcodes: ["#"]
  - folder: 11-pchar
    title: 11. pchar
    points: 3
    mandatory: false
    opcodes: [pchar]
    hint: ASCII includes the control characters; isprint and isalpha are too narrow.
  - folder: 12-pstr
    title: 12. pstr
    points: 3
    mandatory: false
    opcodes: [pstr]
    hint: ASCII includes the control characters; isprint and isalpha are too narrow.
  - folder: 13-rotl
    title: 13. rotl
    points: 4
    mandatory: false
    opcodes: [rotl]
    hint: Check prev as well as next, at both ends of the list.
  - folder: 14-rotr
    title: 14. rotr
    points: 4
    mandatory: false
    opcodes: [rotr]
    hint: Check prev as well as next, at both ends of the list. An earlier opcode may have left one stale.
  - folder: 15-stack-queue
    title: 15. stack, queue
    points: 6
    mandatory: false
    opcodes: [stack, queue]
    hint: Only push depends on the mode. A node added at the bottom needs its prev set.
  - file: bf/1000-school.yml
    kind: brainfuck
    title: 16. Brainfuck School
    points: 2
    mandatory: false
  - file: bf/1001-add.yml
    kind: brainfuck
    title: 17. Brainfuck add
    points: 2
    mandatory: false
  - file: bf/1002-mul.yml
    kind: brainfuck
    title: 18. Brainfuck multiply
    points: 3
    mandatory: false
  - file: bf/1003-mul.yml
    kind: brainfuck
    title: 19. Brainfuck multiply to 81
    points: 3
    mandatory: false
  - folder: open-rules
    title: Open rules
    points: 0
