#include "monty.h"

int is_integer(const char *text) {
  int i = 0;

  if (text[i] == '-')
    i++;
  if (text[i] == '\0')
    return 0;
  for (; text[i] != '\0'; i++) {
    if (!isdigit((unsigned char)text[i]))
      return 0;
  }
  return 1;
}

void op_push(stack_t **stack, unsigned int line_number) {
  stack_t *node;

  if (context.argument == NULL || !is_integer(context.argument)) {
    fprintf(stderr, "L%u: usage: push integer\n", line_number);
    clean_up(*stack);
    exit(EXIT_FAILURE);
  }
  node = malloc(sizeof(stack_t));
  if (node == NULL) {
    fprintf(stderr, "Error: malloc failed\n");
    clean_up(*stack);
    exit(EXIT_FAILURE);
  }
  node->n = atoi(context.argument);
  if (context.queue_mode == 1)
    add_bottom(stack, node);
  else
    add_top(stack, node);
}

void op_pop(stack_t **stack, unsigned int line_number) {
  if (*stack == NULL) {
    fprintf(stderr, "L%u: can't pop an empty stack\n", line_number);
    clean_up(*stack);
    exit(EXIT_FAILURE);
  }
  remove_top(stack);
}

void op_swap(stack_t **stack, unsigned int line_number) {
  stack_t *first, *second;

  if (*stack == NULL || (*stack)->next == NULL) {
    fprintf(stderr, "L%u: can't swap, stack too short\n", line_number);
    clean_up(*stack);
    exit(EXIT_FAILURE);
  }
  first = *stack;
  second = first->next;
  first->next = second->next;
  if (first->next != NULL)
    first->next->prev = first;
  first->prev = second;
  second->next = first;
  second->prev = NULL;
  *stack = second;
}

void op_nop(stack_t **stack, unsigned int line_number) {
  (void)stack;
  (void)line_number;
}
