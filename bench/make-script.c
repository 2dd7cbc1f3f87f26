/* Writes a large, valid script, the same every time: make-script mix|output|queue|deep LINES */
#include <stdint.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>

static unsigned below(unsigned bound) {
  static uint64_t state = 1;
  state = state * 6364136223846793005u + 1442695040888963407u;
  return (unsigned)(state >> 33) % bound;
}

static void push(void) { printf("push %d\n", (int)below(2000) - 1000); }

/* Push is as likely as add, sub and pop together, so the depth wanders, between 2 and 1,000. */
static void mix(long lines) {
  static const char *const others[] = {"add", "sub", "pop", "swap", "pint", "nop"};
  for (long depth = 0; lines > 0; lines--) {
    unsigned choice = depth < 2 ? 6 : below(depth < 1000 ? 9 : 6);
    if (choice < 6) {
      puts(others[choice]);
    } else {
      push();
    }
    depth += choice < 3 ? -1 : choice >= 6;
  }
}

/* A queue of about 100 values: a longer one would only punish a list that has no tail pointer. */
static void queue(long lines) {
  static const char *const others[] = {"pop", "rotl", "rotr"};
  puts("queue");
  for (long depth = 0; lines > 0; lines--) {
    unsigned choice = depth < 90 ? 3 : below(depth < 110 ? 4 : 3);
    if (choice < 3) {
      puts(others[choice]);
    } else {
      push();
    }
    depth += choice == 0 ? -1 : choice == 3;
  }
}

int main(int count, char **arguments) {
  if (count != 3) {
    return 2;
  }
  long lines = atol(arguments[2]);
  if (strcmp(arguments[1], "mix") == 0) {
    mix(lines);
  } else if (strcmp(arguments[1], "queue") == 0) {
    queue(lines);
  } else {
    for (long line = 0; line < lines; line++) {
      push();
    }
    for (int i = 0; strcmp(arguments[1], "output") == 0 && i < 500; i++) {
      puts("pall");
    }
  }
  return 0;
}
