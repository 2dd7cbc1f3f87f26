#include "monty.h"

void op_add(stack_t **stack, unsigned int line_number) {
  if (*stack == NULL || (*stack)->next == NULL) {
    fprintf(stderr, "L%u: can't add, stack too short\n", line_number);
    clean_up(*stack);
    exit(EXIT_FAILURE);
  }
  (*stack)->next->n += (*stack)->n;
  remove_top(stack);
}

void op_sub(stack_t **stack, unsigned int line_number) {
  if (*stack == NULL || (*stack)->next == NULL) {
    fprintf(stderr, "L%u: can't sub, stack too short\n", line_number);
    clean_up(*stack);
    exit(EXIT_FAILURE);
  }
  (*stack)->next->n -= (*stack)->n;
  remove_top(stack);
}

void op_mul(stack_t **stack, unsigned int line_number) {
  if (*stack == NULL || (*stack)->next == NULL) {
    fprintf(stderr, "L%u: can't mul, stack too short\n", line_number);
    clean_up(*stack);
    exit(EXIT_FAILURE);
  }
  (*stack)->next->n *= (*stack)->n;
  remove_top(stack);
}

void op_div(stack_t **stack, unsigned int line_number) {
  if (*stack == NULL || (*stack)->next == NULL) {
    fprintf(stderr, "L%u: can't div, stack too short\n", line_number);
    clean_up(*stack);
    exit(EXIT_FAILURE);
  }
  if ((*stack)->n == 0) {
    fprintf(stderr, "L%u: division by zero\n", line_number);
    clean_up(*stack);
    exit(EXIT_FAILURE);
  }
  (*stack)->next->n /= (*stack)->n;
  remove_top(stack);
}

void op_mod(stack_t **stack, unsigned int line_number) {
  if (*stack == NULL || (*stack)->next == NULL) {
    fprintf(stderr, "L%u: can't mod, stack too short\n", line_number);
    clean_up(*stack);
    exit(EXIT_FAILURE);
  }
  if ((*stack)->n == 0) {
    fprintf(stderr, "L%u: division by zero\n", line_number);
    clean_up(*stack);
    exit(EXIT_FAILURE);
  }
  (*stack)->next->n %= (*stack)->n;
  remove_top(stack);
}
