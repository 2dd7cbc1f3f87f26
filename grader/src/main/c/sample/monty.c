/*
 * Just enough of an interpreter for one script, in C89 and as students write it. A machine on which
 * this does not build and pass cannot grade them.
 */
#include "monty.h"

static void push(stack_t **stack, unsigned int line_number) {
  stack_t *node = malloc(sizeof *node);
  (void)line_number;
  if (node == NULL) {
    exit(EXIT_FAILURE);
  }
  node->n = atoi(strtok(NULL, " "));
  node->prev = NULL;
  node->next = *stack;
  *stack = node;
}

static void pall(stack_t **stack, unsigned int line_number) {
  const stack_t *node;
  (void)line_number;
  for (node = *stack; node != NULL; node = node->next) {
    printf("%d\n", node->n);
  }
}

/* Where char is unsigned, c is never EOF. */
static int read_line(FILE *file, char *line, size_t size) {
  size_t length = 0;
  char c;
  while ((c = (char)fgetc(file)) != EOF && c != '\n' && length + 1 < size) {
    line[length++] = c;
  }
  line[length] = '\0';
  return c != EOF;
}

int main(int argc, char **argv) {
  static const instruction_t instructions[] = {{"push", push}, {"pall", pall}};
  FILE *file = argc == 2 ? fopen(argv[1], "r") : NULL;
  stack_t *stack = NULL;
  unsigned int number = 0;
  char line[80];
  if (file == NULL) {
    return EXIT_FAILURE;
  }
  while (read_line(file, line, sizeof line)) {
    const char *word = strtok(line, " ");
    size_t i = 0;
    while (strcmp(word, instructions[i].opcode) != 0) {
      if (++i == sizeof instructions / sizeof *instructions) {
        return EXIT_FAILURE;
      }
    }
    instructions[i].f(&stack, ++number);
  }
  while (stack != NULL) {
    stack_t *rest = stack->next;
    free(stack);
    stack = rest;
  }
  return fclose(file) == 0 ? EXIT_SUCCESS : EXIT_FAILURE;
}
