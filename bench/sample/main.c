#include "monty.h"

context_t context = {NULL, NULL, NULL, 0};

int main(int argc, char **argv) {
  stack_t *stack = NULL;
  size_t size = 0;
  unsigned int line_number = 0;

  if (argc != 2) {
    fprintf(stderr, "USAGE: monty file\n");
    exit(EXIT_FAILURE);
  }
  context.file = fopen(argv[1], "r");
  if (context.file == NULL) {
    fprintf(stderr, "Error: Can't open file %s\n", argv[1]);
    exit(EXIT_FAILURE);
  }
  while (getline(&context.line, &size, context.file) != -1) {
    line_number++;
    run_line(&stack, line_number);
  }
  clean_up(stack);
  return EXIT_SUCCESS;
}

void run_line(stack_t **stack, unsigned int line_number) {
  instruction_t instructions[] = {{"push", op_push},   {"pall", op_pall},   {"pint", op_pint},
                                  {"pop", op_pop},     {"swap", op_swap},   {"add", op_add},
                                  {"nop", op_nop},     {"sub", op_sub},     {"div", op_div},
                                  {"mul", op_mul},     {"mod", op_mod},     {"pchar", op_pchar},
                                  {"pstr", op_pstr},   {"rotl", op_rotl},   {"rotr", op_rotr},
                                  {"stack", op_stack}, {"queue", op_queue}, {NULL, NULL}};
  char *opcode = strtok(context.line, " \t\n");
  int i;

  if (opcode == NULL || opcode[0] == '#')
    return;
  context.argument = strtok(NULL, " \t\n");
  for (i = 0; instructions[i].opcode != NULL; i++) {
    if (strcmp(opcode, instructions[i].opcode) == 0) {
      instructions[i].f(stack, line_number);
      return;
    }
  }
  fprintf(stderr, "L%u: unknown instruction %s\n", line_number, opcode);
  clean_up(*stack);
  exit(EXIT_FAILURE);
}

void clean_up(stack_t *stack) {
  free_stack(stack);
  free(context.line);
  fclose(context.file);
}
