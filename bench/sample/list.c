#include "monty.h"

stack_t *last_node(stack_t *stack) {
  while (stack->next != NULL)
    stack = stack->next;
  return stack;
}

void add_top(stack_t **stack, stack_t *node) {
  node->prev = NULL;
  node->next = *stack;
  if (*stack != NULL)
    (*stack)->prev = node;
  *stack = node;
}

void add_bottom(stack_t **stack, stack_t *node) {
  stack_t *last;

  if (*stack == NULL) {
    add_top(stack, node);
    return;
  }
  last = last_node(*stack);
  last->next = node;
  node->prev = last;
  node->next = NULL;
}

void remove_top(stack_t **stack) {
  stack_t *top = *stack;

  *stack = top->next;
  if (*stack != NULL)
    (*stack)->prev = NULL;
  free(top);
}

void free_stack(stack_t *stack) {
  stack_t *rest;

  while (stack != NULL) {
    rest = stack->next;
    free(stack);
    stack = rest;
  }
}
