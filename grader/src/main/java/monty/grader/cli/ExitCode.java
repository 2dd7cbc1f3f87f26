package monty.grader.cli;

/** What the grader's exit code says. */
enum ExitCode {
  SUCCESS(0),
  /** A case failed or a score is below {@code --fail-under}, or a difference was found. */
  FAILED(1),
  BAD_INPUT(2),
  FAULT(3);

  final int number;

  ExitCode(int number) {
    this.number = number;
  }
}
