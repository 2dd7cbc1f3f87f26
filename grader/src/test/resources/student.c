/* A correct interpreter, written as a student would. The tests plant faults in copies of it. */
#define _GNU_SOURCE
#include <ctype.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>
#include <unistd.h>

#define BLANKS " \n"

typedef struct node {
  int n;
  struct node *prev, *next;
} node_t;

static node_t *top;
static FILE *file;
static char *line;
static unsigned int number;
static int queue_mode;

static void quit(int status) {
  while (top != NULL) {
    node_t *rest = top->next;
    free(top);
    top = rest;
  }
  free(line);
  fclose(file);
  exit(status);
}

static void fail(const char *format, const char *word) {
  fprintf(stderr, "L%u: ", number);
  fprintf(stderr, format, word);
  fputs("\n", stderr);
  quit(EXIT_FAILURE);
}

static node_t *bottom(void) {
  node_t *last = top;
  while (last != NULL && last->next != NULL)
    last = last->next;
  return last;
}

static int is_integer(const char *text) {
  if (*text == '-')
    text++;
  return *text != '\0' && strspn(text, "0123456789") == strlen(text);
}

static void push(void) {
  char *argument = strtok(NULL, BLANKS);
  node_t *node;
  if (argument == NULL || !is_integer(argument))
    fail("usage: push integer", NULL);
  node = malloc(sizeof *node);
  if (node == NULL) {
    fputs("Error: malloc failed\n", stderr);
    quit(1);
  }
  node->n = atoi(argument);
  node->prev = node->next = NULL;
  if (queue_mode && top != NULL) {
    node_t *last = bottom();
    node->prev = last;
    last->next = node;
    return;
  }
  node->next = top;
  if (top != NULL)
    top->prev = node;
  top = node;
}

static void pall(void) {
  node_t *each;
  for (each = top; each != NULL; each = each->next)
    printf("%d\n", each->n);
}

static void pint(void) {
  if (top == NULL)
    fail("can't pint, stack empty", NULL);
  printf("%d\n", top->n);
}

static void pop(void) {
  node_t *old = top;
  if (old == NULL)
    fail("can't pop an empty stack", NULL);
  top = old->next;
  if (top != NULL)
    top->prev = NULL;
  free(old);
}

static node_t *second(const char *opcode) {
  if (top == NULL || top->next == NULL)
    fail("can't %s, stack too short", opcode);
  return top->next;
}

static void swap(void) {
  node_t *under = second("swap");
  top->next = under->next;
  if (under->next != NULL)
    under->next->prev = top;
  under->prev = NULL;
  under->next = top;
  top->prev = under;
  top = under;
}

static int divisor(void) {
  if (top->n == 0)
    fail("division by zero", NULL);
  return top->n;
}

static void add(void) {
  node_t *a = second("add");
  a->n = a->n + top->n;
  pop();
}

static void sub(void) {
  node_t *a = second("sub");
  a->n = a->n - top->n;
  pop();
}

static void mul(void) {
  node_t *a = second("mul");
  a->n = a->n * top->n;
  pop();
}

static void divide(void) {
  node_t *a = second("div");
  a->n = a->n / divisor();
  pop();
}

static void mod(void) {
  node_t *a = second("mod");
  a->n = a->n % divisor();
  pop();
}

static void nop(void) {}

static void pchar(void) {
  if (top == NULL)
    fail("can't pchar, stack empty", NULL);
  if (top->n < 0 || top->n > 127)
    fail("can't pchar, value out of range", NULL);
  printf("%c\n", top->n);
}

static void pstr(void) {
  node_t *at;
  for (at = top; at != NULL && at->n > 0 && at->n < 128; at = at->next)
    putchar(at->n);
  putchar('\n');
}

static void rotl(void) {
  node_t *first = top, *end = bottom();
  if (first == end)
    return;
  top = first->next;
  top->prev = first->next = NULL;
  first->prev = end;
  end->next = first;
}

static void rotr(void) {
  node_t *end = bottom();
  if (end == top)
    return;
  end->prev->next = NULL;
  end->prev = NULL;
  end->next = top;
  top->prev = end;
  top = end;
}

static void stack(void) { queue_mode = 0; }

static void queue(void) { queue_mode = 1; }

static void execute(const char *word) {
  static const struct {
    const char *word;
    void (*run)(void);
  } opcodes[] = {{"push", push},  {"pall", pall}, {"pint", pint}, {"pop", pop},
                 {"swap", swap},  {"add", add},   {"nop", nop},   {"sub", sub},
                 {"div", divide}, {"mul", mul},   {"mod", mod},   {"pchar", pchar},
                 {"pstr", pstr},  {"rotl", rotl}, {"rotr", rotr}, {"stack", stack},
                 {"queue", queue}};
  size_t i;
  for (i = 0; i < sizeof opcodes / sizeof *opcodes; i++) {
    if (strcmp(word, opcodes[i].word) == 0) {
      opcodes[i].run();
      return;
    }
  }
  fail("unknown instruction %s", word);
}

int main(int argc, char **argv) {
  size_t size = 0;
  if (argc != 2) {
    fputs("USAGE: monty file\n", stderr);
    return EXIT_FAILURE;
  }
  file = fopen(argv[1], "r");
  if (file == NULL) {
    fprintf(stderr, "Error: Can't open file %s\n", argv[1]);
    return EXIT_FAILURE;
  }
  while (getline(&line, &size, file) != -1) {
    char *word = strtok(line, BLANKS);
    number++;
    if (word != NULL && word[0] != '#')
      execute(word);
  }
  quit(EXIT_SUCCESS);
  return 0;
}
