package monty.grader.cli;

/** What the grader's exit code says. */
enum ExitCode {
  SUCCESS(0),
  /** A submission is below {@code --fail-under}, or fuzzing found a difference. */
  FAILED(1),
  BAD_INPUT(2),
  FAULT(3);

  final int number;

  ExitCode(int number) {
    this.number = number;
  }
}
