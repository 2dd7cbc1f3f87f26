#include "monty.h"

void op_rotl(stack_t **stack, unsigned int line_number) {
  stack_t *first = *stack;

  (void)line_number;
  if (*stack == NULL || (*stack)->next == NULL)
    return;
  *stack = first->next;
  (*stack)->prev = NULL;
  add_bottom(stack, first);
}

void op_rotr(stack_t **stack, unsigned int line_number) {
  stack_t *last;

  (void)line_number;
  if (*stack == NULL || (*stack)->next == NULL)
    return;
  last = last_node(*stack);
  last->prev->next = NULL;
  add_top(stack, last);
}

void op_stack(stack_t **stack, unsigned int line_number) {
  (void)stack;
  (void)line_number;
  context.queue_mode = 0;
}

void op_queue(stack_t **stack, unsigned int line_number) {
  (void)stack;
  (void)line_number;
  context.queue_mode = 1;
}
