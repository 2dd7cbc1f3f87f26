package monty.grader.suite;

import java.math.BigDecimal;
import java.util.Optional;

/** The numbers that a setting accepts, whether in {@code suite.yml} or on the command line. */
public record Range(double least, double most, boolean whole) {
  public static final Range TIMEOUT_SECONDS = new Range(0.001, 3600, false);
  public static final Range MEMORY_MB = new Range(1, 1 << 20, true);
  public static final Range OUTPUT_KB = new Range(1, 1 << 18, true);

  public Optional<Double> parse(String text) {
    return Optional.of(text)
        .filter(digits -> digits.matches(whole ? "-?[0-9]+" : "-?([0-9]+|[0-9]*\\.[0-9]+)"))
        .map(Double::valueOf)
        .filter(number -> number >= least && number <= most);
  }

  @Override
  public String toString() {
    return (whole ? "a whole number" : "a number") + " from " + plain(least) + " to " + plain(most);
  }

  private static String plain(double number) {
    return BigDecimal.valueOf(number).stripTrailingZeros().toPlainString();
  }
}
