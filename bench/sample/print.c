#include "monty.h"

void op_pall(stack_t **stack, unsigned int line_number) {
  stack_t *node;

  (void)line_number;
  for (node = *stack; node != NULL; node = node->next)
    printf("%d\n", node->n);
}

void op_pint(stack_t **stack, unsigned int line_number) {
  if (*stack == NULL) {
    fprintf(stderr, "L%u: can't pint, stack empty\n", line_number);
    clean_up(*stack);
    exit(EXIT_FAILURE);
  }
  printf("%d\n", (*stack)->n);
}

void op_pchar(stack_t **stack, unsigned int line_number) {
  if (*stack == NULL) {
    fprintf(stderr, "L%u: can't pchar, stack empty\n", line_number);
    clean_up(*stack);
    exit(EXIT_FAILURE);
  }
  if ((*stack)->n < 0 || (*stack)->n > 127) {
    fprintf(stderr, "L%u: can't pchar, value out of range\n", line_number);
    clean_up(*stack);
    exit(EXIT_FAILURE);
  }
  printf("%c\n", (*stack)->n);
}

void op_pstr(stack_t **stack, unsigned int line_number) {
  stack_t *node = *stack;

  (void)line_number;
  while (node != NULL && node->n > 0 && node->n <= 127) {
    printf("%c", node->n);
    node = node->next;
  }
  printf("\n");
}
