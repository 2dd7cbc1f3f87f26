package monty.grader.diagnosis;

/**
 * What can be planted in a {@link FakeProgram}. Each is at home in the task that begins with these
 * characters.
 */
public enum FakeBug {
  NEGATIVES_REFUSED("00"),
  HUNDREDS_REFUSED("00"),
  LONE_MINUS("00"),
  PUSH_SKIPS_EQUAL("00"),
  PALL_BOTTOM_FIRST("00"),
  PALL_EMPTIES("00"),
  MODE_UNSET("00"),
  ERRORS_ON_STDOUT("command"),
  ERRORS_EXIT_ZERO("command"),
  CRASH_AFTER_ERRORS("command"),
  WANTS_DOT_M("command"),
  IGNORES_WORDS("line"),
  BLANK_LINE_CRASHES("line"),
  LINES_FROM_ZERO("line"),
  PINT_ERROR_ON_STDOUT("01"),
  PINT_UNSIGNED("01"),
  POP_ERROR_ON_STDOUT("02"),
  POP_HANGS("02"),
  SWAP_DAMAGES("03"),
  ADD_CRASHES_WHEN_SHORT("04"),
  SUB_REVERSED("06"),
  SUB_TESTS_LINE_NUMBER("06"),
  DIV_UNSIGNED("07"),
  MUL_MISSING("08"),
  PCHAR_REFUSES_ZERO("11"),
  PSTR_NEWLINES("12"),
  ROTL_DOES_NOTHING("13"),
  ROTR_CRASHES_ON_ONE("14"),
  QUEUE_POPS_BOTTOM("15");

  public final String home;

  FakeBug(String home) {
    this.home = home;
  }
}
