# The conformance suite of Monty 0.98. docs/writing-cases.md explains every key.
format: 1
title: Monty 0.98

limits:
  timeout: 2         # seconds of CPU time
  memory-limit: 256  # MB
  output-limit: 1024 # KB

build:
  product: monty
  # Each is the command of some edition of the assignment.
  earning: [official, gnu89, gnu17, make]
  # -fcommon was the default of the course's compiler, gcc 9.
  ladder:
    official: gcc -Wall -Werror -Wextra -pedantic -std=c89 -fcommon **/*.c -o monty
    gnu89: gcc -Wall -Werror -Wextra -pedantic -std=gnu89 -fcommon **/*.c -o monty
    gnu17: gcc -Wall -Werror -Wextra -pedantic -std=gnu17 -fcommon **/*.c -o monty
    make: make
    no-werror: gcc -w -std=gnu17 -fcommon **/*.c -o monty

# Which error comes first for div or mod on a lone 0 is open too.
advisory: [open-rules, too-short-comes-before-zero]
# Some correct programs take quadratic time in the number of lines.
untimed: [line-syntax/line-number-above-65535]
byte-exact: [open-rules/bytes, 11-pchar/carriage-return, 11-pchar/every-value, 12-pstr/every-value]

# A behaviour is earned when all its cases pass. The one that names no cases takes the rest.
tasks:
  - kind: build
    title: Official build command
    points: 4
  - folder: 00-push-pall
    title: 0. push, pall
    points: 10
    opcodes: [push, pall]
    behaviours:
      - {name: pushes and prints, weight: 14}
      - {name: takes negative numbers, weight: 4, cases: [negative]}
      - {name: takes zero, weight: 2, cases: [zero]}
      - {name: takes leading zeros and -0, weight: 1, cases: ["*leading-zero*", minus-zero]}
      - {name: takes large numbers, weight: 2, cases: [above-16-bits, largest, smallest, every-digit]}
      - {name: holds many values, weight: 2, cases: [deep-stack]}
      - {name: prints nothing when empty, weight: 2, cases: [pall-on-empty]}
      - {name: reports a missing argument, weight: 2, cases: [missing-argument*]}
      - name: reports an argument that is no number
        weight: 3
        cases: ["*letter*", decimal-point, hexadecimal, error-after-output]
        hint: atoi cannot tell you that its argument is bad. Check each character first.
      - name: reports a misplaced minus
        weight: 2
        cases: [lone-minus, double-minus, minus-at-end, minus-inside]
        hint: A minus may only come first, and needs a digit after it.
      - {name: works among other opcodes, weight: 1, cases: [every-pair]}
  - folder: command-line
    title: Command line, streams, exit codes
    points: 3
    behaviours:
      - {name: reports a wrong call, weight: 1}
      - {name: keeps errors on stderr, weight: 1, shared: streams, cases: [error-on-stderr]}
      - {name: exits 0 or 1, weight: 1, shared: exit-code, cases: [exit-*]}
  - folder: line-syntax
    title: Line syntax
    points: 6
    behaviours:
      - {name: reports an unknown instruction, weight: 7}
      - name: takes only whole words in lower case
        weight: 3
        cases: [opcode-cut-short, opcode-in-upper-case, opcode-joined-to-argument, "*-with-extra-letter"]
        hint: Compare the whole word, as strcmp does.
      - {name: gives the line number, weight: 10, shared: line-number, cases: [line-number-*, blank-lines-are-counted]}
      - {name: skips blank lines, weight: 6, cases: ["*blank*", line-of-spaces]}
      - {name: takes extra spaces, weight: 6, cases: [leading-spaces, trailing-spaces, spaces-*]}
      - {name: ignores trailing text, weight: 4, cases: ["*-after-argument", "*-after-opcode"]}
      - name: takes long lines
        weight: 4
        cases: [long-*]
        hint: Read whole lines of any length, as getline does.
      - {name: takes any end of file, weight: 4, cases: [no-final-*, empty-file]}
  - folder: 01-pint
    title: 1. pint
    points: 5
    opcodes: [pint]
    behaviours:
      - {name: prints the top, weight: 9}
      - {name: reports an empty stack, weight: 3, cases: [empty*]}
      - {name: takes any number, weight: 2, cases: [extremes, negative, zero]}
      - {name: works among other opcodes, weight: 2, cases: [every-*, ignores-argument, between-*]}
  - folder: 02-pop
    title: 2. pop
    points: 5
    opcodes: [pop]
    behaviours:
      - {name: removes the top, weight: 9}
      - {name: reports an empty stack, weight: 3, cases: [empty*, once-too-often]}
      - {name: can empty the stack, weight: 2, cases: [one-value, zero, "*-after-emptying"]}
      - {name: works among other opcodes, weight: 2, cases: [every-*]}
  - folder: 03-swap
    title: 3. swap
    points: 5
    opcodes: [swap]
    behaviours:
      - {name: exchanges the top two, weight: 9}
      - {name: reports a short stack, weight: 3, cases: [empty, one-value, too-short-*]}
      - {name: takes any numbers, weight: 2, cases: [extremes, zero-and-negative]}
      - {name: works among other opcodes, weight: 2, cases: [every-*]}
  - folder: 04-add
    title: 4. add
    points: 5
    opcodes: [add]
    behaviours:
      - {name: adds, weight: 9}
      - {name: reports a short stack, weight: 3, cases: [empty, one-value, too-short-*]}
      - {name: takes any numbers, weight: 2, cases: ["*negative*", "*zero*", "*extremes"]}
      - {name: works among other opcodes, weight: 2, cases: [every-*]}
  - folder: 05-nop
    title: 5. nop
    points: 2
    opcodes: [nop]
    behaviours:
      - {name: does nothing, weight: 12}
      - {name: needs no values, weight: 2, cases: [empty]}
      - {name: works among other opcodes, weight: 2, cases: [every-*, ignores-argument]}
  - kind: memory
    title: No memory leaks
    points: 8
    bugs-to-zero: 4
  - folder: allocation
    kind: allocation
    title: malloc failure
    points: 2
    behaviours:
      - {name: reports a failed malloc, weight: 1}
      - {name: keeps what was printed before, weight: 1, cases: [pushes-between-output]}
  - folder: 06-sub
    title: 6. sub
    points: 3
    mandatory: false
    opcodes: [sub]
    behaviours:
      - {name: subtracts, weight: 9}
      - {name: reports a short stack, weight: 3, cases: [empty, one-value, too-short-*]}
      - {name: takes any numbers, weight: 2, cases: ["*negative*", "*zero*", "*extremes"]}
      - {name: works among other opcodes, weight: 2, cases: [every-*]}
  - folder: 07-div
    title: 7. div
    points: 3
    mandatory: false
    opcodes: [div]
    behaviours:
      - {name: divides, weight: 8}
      - {name: reports a short stack, weight: 3, cases: [empty, one-value, too-short-*]}
      - {name: reports division by zero, weight: 3, cases: [by-zero*, zero-by-zero]}
      - name: takes any numbers
        weight: 2
        cases: ["*negative*", zero-second, extremes, by-one-*]
        hint: Divide signed values, as C does.
      - {name: works among other opcodes, weight: 2, cases: [every-*]}
  - folder: 08-mul
    title: 8. mul
    points: 3
    mandatory: false
    opcodes: [mul]
    behaviours:
      - {name: multiplies, weight: 9}
      - {name: reports a short stack, weight: 3, cases: [empty, one-value, too-short-*]}
      - {name: takes any numbers, weight: 2, cases: ["*negative*", "*zero*", "*extremes"]}
      - {name: works among other opcodes, weight: 2, cases: [every-*]}
  - folder: 09-mod
    title: 9. mod
    points: 3
    mandatory: false
    opcodes: [mod]
    behaviours:
      - {name: gives the remainder, weight: 8}
      - {name: reports a short stack, weight: 3, cases: [empty, one-value, too-short-*]}
      - {name: reports division by zero, weight: 3, cases: [by-zero*, zero-by-zero]}
      - name: takes any numbers
        weight: 2
        cases: ["*negative*", zero-second, extremes, by-one-*]
        hint: Divide signed values, as C does.
      - {name: works among other opcodes, weight: 2, cases: [every-*]}
  - folder: 10-comments
    title: 10. comments
    points: 3
    mandatory: false
    opcodes: ["#"]
    behaviours:
      - {name: skips comments, weight: 10}
      - name: takes any form of comment
        weight: 2
        cases: [without-a-space, hides-an-opcode, many-hashes, indented*, long, last-line-*]
      - {name: counts comments as lines, weight: 2, cases: [counts-as-a-line]}
      - {name: takes a comment after an instruction, weight: 1, cases: [after-an-instruction]}
      - {name: works among other opcodes, weight: 1, cases: [every-*]}
  - folder: 11-pchar
    title: 11. pchar
    points: 3
    mandatory: false
    opcodes: [pchar]
    behaviours:
      - {name: prints a character, weight: 8}
      - {name: reports an empty stack, weight: 2, cases: [empty*]}
      - {name: reports a value out of range, weight: 3, cases: [just-*, "*byte*"]}
      - name: prints all of ASCII
        weight: 2
        cases: [every-value, zero, one, newline, carriage-return, last-in-range, space]
        hint: ASCII is 0 to 127, control characters included; isprint and isalpha are too narrow.
      - {name: works among other opcodes, weight: 2, cases: [every-*, between-*]}
  - folder: 12-pstr
    title: 12. pstr
    points: 3
    mandatory: false
    opcodes: [pstr]
    behaviours:
      - {name: prints a string, weight: 8}
      - {name: stops at a value out of range, weight: 2, cases: [stops-*, "*-on-top"]}
      - {name: prints an empty string, weight: 2, cases: [empty]}
      - name: prints all of ASCII
        weight: 2
        cases: [every-value, first-and-last-in-range, percent-sign]
        hint: ASCII includes the control characters; isprint and isalpha are too narrow.
      - {name: works among other opcodes, weight: 2, cases: [every-*, between-*]}
  - folder: 13-rotl
    title: 13. rotl
    points: 4
    mandatory: false
    opcodes: [rotl]
    behaviours:
      - {name: moves the top to the bottom, weight: 10}
      - {name: leaves a short stack alone, weight: 2, cases: [empty, one-value]}
      - {name: works among other opcodes, weight: 2, cases: [every-*, after-*, then-*, between-*, twice, full-circle]}
  - folder: 14-rotr
    title: 14. rotr
    points: 4
    mandatory: false
    opcodes: [rotr]
    behaviours:
      - {name: moves the bottom to the top, weight: 10}
      - {name: leaves a short stack alone, weight: 2, cases: [empty, one-value]}
      - {name: works among other opcodes, weight: 2, cases: [every-*, after-*, then-*, between-*, twice, full-circle]}
  - folder: 15-stack-queue
    title: 15. stack, queue
    points: 6
    mandatory: false
    opcodes: [stack, queue]
    behaviours:
      - {name: pushes at the bottom in queue mode, weight: 7}
      - name: switches between the modes
        weight: 5
        cases: [back-*, queue-twice, stack-is-*, switching-*, mode-outlasts-*]
      - {name: leaves the other opcodes as they are, weight: 5, cases: ["*-in-queue", "*-on-empty-queue", "*-on-short-queue"]}
      - {name: works among other opcodes, weight: 2, cases: [every-*, "*-the-mode"]}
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
    behaviours:
      - {name: gives the right answer, weight: 7}
      - {name: takes a zero operand, weight: 1, cases: ["0?", "?0"]}
  - file: bf/1002-mul.yml
    kind: brainfuck
    title: 18. Brainfuck multiply
    points: 3
    mandatory: false
    behaviours:
      - {name: gives the right answer, weight: 7}
      - {name: takes a zero operand, weight: 1, cases: ["0?", "?0"]}
  - file: bf/1003-mul.yml
    kind: brainfuck
    title: 19. Brainfuck multiply to 81
    points: 3
    mandatory: false
    behaviours:
      - {name: gives the right answer, weight: 7}
      - {name: takes a zero operand, weight: 1, cases: ["0?", "?0"]}
  - kind: requirements
    title: Course requirements
    points: 0
    rules:
      globals: 1
      functions-per-file: 5
      prototypes-in: monty.h
      include-guards: true
      structures: {stack_s: [n, prev, next], instruction_s: [opcode, f]}
      banned-functions: [calloc, realloc]
      final-newline: true
      files: [README.md]
  - folder: open-rules
    title: Open rules
    points: 0
