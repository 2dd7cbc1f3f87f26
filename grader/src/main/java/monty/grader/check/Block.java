package monty.grader.check;

import java.util.regex.Pattern;

/**
 * Instructions of one line of C that always run together. Only the last may be a call or a jump.
 *
 * @param offset of its first instruction, in the program
 * @param entry the offset of its function
 * @param callee the function that it calls, {@link #BY_POINTER}, or the empty word
 * @param stores whether it writes to anything but a local variable
 * @param branches whether it ends in a test
 */
public record Block(
    int offset, int entry, Site site, String callee, boolean stores, boolean branches) {
  public static final String BY_POINTER = "*";

  private static final Pattern PRINTING =
      Pattern.compile("_*(v?[fd]?printf(_chk)?|f?puts|f?putc|putchar|f?write|perror)");
  private static final Pattern OPENING = Pattern.compile("f?open(64)?");
  private static final Pattern READING = Pattern.compile("f?read|f?getc|.*fscanf");
  private static final Pattern READING_A_LINE =
      Pattern.compile("_*(getline|getdelim|fgets(_chk)?)");
  private static final Pattern SPLITTING = Pattern.compile("strtok(_r)?|strsep");
  private static final Pattern COMPARING = Pattern.compile("strn?(case)?cmp");
  private static final Pattern PARSING = Pattern.compile(".*(ato[il]|strtou?l+|sscanf)");
  private static final Pattern ALLOCATING = Pattern.compile("[mc]alloc|realloc");
  private static final Pattern FREEING = Pattern.compile("free|fclose");
  private static final Pattern EXITING = Pattern.compile("_?[eE]xit");

  public boolean prints() {
    return calls(PRINTING);
  }

  public boolean opens() {
    return calls(OPENING);
  }

  public boolean reads() {
    return readsALine() || calls(READING);
  }

  public boolean readsALine() {
    return calls(READING_A_LINE);
  }

  public boolean splits() {
    return calls(SPLITTING);
  }

  public boolean compares() {
    return calls(COMPARING);
  }

  public boolean parsesANumber() {
    return calls(PARSING);
  }

  public boolean allocates() {
    return calls(ALLOCATING);
  }

  public boolean frees() {
    return calls(FREEING);
  }

  public boolean exits() {
    return calls(EXITING);
  }

  private boolean calls(Pattern names) {
    return names.matcher(callee).matches();
  }
}
