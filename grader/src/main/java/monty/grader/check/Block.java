package monty.grader.check;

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

  public boolean prints() {
    return callee.matches("_*(v?[fd]?printf(_chk)?|f?puts|f?putc|putchar|f?write|perror)");
  }

  public boolean reads() {
    return readsALine() || callee.matches("f?read|f?getc|.*fscanf");
  }

  public boolean readsALine() {
    return callee.matches("_*(getline|getdelim|fgets(_chk)?)");
  }

  public boolean splits() {
    return callee.matches("strtok(_r)?|strsep");
  }

  public boolean compares() {
    return callee.matches("strn?(case)?cmp");
  }

  public boolean parsesANumber() {
    return callee.matches(".*(ato[il]|strtou?l+|sscanf)");
  }

  public boolean allocates() {
    return callee.matches("[mc]alloc|realloc");
  }

  public boolean frees() {
    return callee.matches("free|fclose");
  }

  public boolean exits() {
    return callee.matches("_?[eE]xit");
  }
}
