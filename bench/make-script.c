/* Writes a large, valid script, the same every time: make-script KIND LINES
 *
 *   mix     seven common opcodes, in stack mode
 *   all     every opcode, in both modes
 *   crlf    the same, with CRLF
 *   people  the same, with indents, comments and blank lines
 *   output  pushes, and then 500 times pall
 *   deep    only pushes
 */
#include <stdint.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>

#define PICK(choices) (choices)[below(sizeof(choices) / sizeof *(choices))]

static const char *line_end = "\n";
static int untidy;
static long lines_left;

static unsigned below(unsigned bound) {
  static uint64_t state = 1;
  state = state * 6364136223846793005u + 1442695040888963407u;
  return (unsigned)(state >> 33) % bound;
}

static void line(const char *text) {
  static const char *const indents[] = {"", "", "  ", "    ", "\t", "        "};
  static const char *const tails[] = {"", "", "", "", " ", "  # keep this for later"};
  static const char *const asides[] = {"", "", "# the next step", "  # why this order matters"};
  if (untidy && below(5) == 0) {
    printf("%s%s", PICK(asides), line_end);
    lines_left--;
  }
  const char *indent = untidy ? PICK(indents) : "";
  printf("%s%s%s%s", indent, text, untidy ? PICK(tails) : "", line_end);
  lines_left--;
}

static void push(int value) {
  char text[32];
  snprintf(text, sizeof text, "push%s%d", untidy && below(8) == 0 ? "   " : " ", value);
  line(text);
}

static void push_any(void) { push((int)below(2000) - 1000); }

/* Push is as likely as add, sub and pop together, so the depth wanders, between 2 and 1,000. */
static void mix(void) {
  static const char *const others[] = {"add", "sub", "pop", "swap", "pint", "nop"};
  for (long depth = 0; lines_left > 0;) {
    unsigned choice = depth < 2 ? 6 : below(depth < 1000 ? 9 : 6);
    if (choice < 6) {
      line(others[choice]);
    } else {
      push_any();
    }
    depth += choice < 3 ? -1 : choice >= 6;
  }
}

/* The depth stays under 32: a longer list would only punish one that has no tail pointer. */
static void all(void) {
  static const char *const shrinking[] = {"add", "sub", "mul", "pop"};
  static const char *const keeping[] = {"swap", "pint", "nop", "rotl", "rotr"};
  static const char *const fussy[] = {"div", "mod", "pchar"};
  static const char *const printing[] = {"pall", "pstr"};
  int queue = 0;
  for (long depth = 0; lines_left > 0;) {
    unsigned choice = depth < 2 ? 99 : below(depth < 32 ? 100 : 70);
    if (choice < 28) {
      line(PICK(shrinking));
      depth--;
    } else if (choice < 58) {
      line(PICK(keeping));
    } else if (choice < 62) {
      queue = !queue;
      line(queue ? "queue" : "stack");
    } else if (choice < 69) {
      /* These need a known value on top. */
      const char *opcode = PICK(fussy);
      push(33 + (int)below(90));
      if (queue) {
        line("rotr");
      }
      line(opcode);
      depth += *opcode == 'p';
    } else if (choice < 70) {
      line(PICK(printing));
    } else {
      push_any();
      depth++;
    }
  }
}

int main(int count, char **arguments) {
  if (count != 3) {
    return 2;
  }
  const char *kind = arguments[1];
  lines_left = atol(arguments[2]);
  line_end = strcmp(kind, "crlf") == 0 ? "\r\n" : "\n";
  untidy = strcmp(kind, "people") == 0;
  if (strcmp(kind, "mix") == 0) {
    mix();
  } else if (strcmp(kind, "output") != 0 && strcmp(kind, "deep") != 0) {
    all();
  }
  while (lines_left > 0) {
    push_any();
  }
  for (int i = 0; strcmp(kind, "output") == 0 && i < 500; i++) {
    line("pall");
  }
  return 0;
}
