package monty.grader.result;

import java.math.BigDecimal;

/** Points earned, out of those possible. */
public record Points(double earned, double possible) {
  public static final Points NONE = new Points(0, 0);

  public Points plus(Points other) {
    return new Points(earned + other.earned, possible + other.possible);
  }

  /** Never rounds up to 100, which would hide a failure. Where nothing is at stake it is 100. */
  public double percent() {
    if (possible == 0) {
      return 100;
    }
    double percent = round(100 * earned / possible);
    return earned < possible ? Math.min(99.99, percent) : percent;
  }

  public static double round(double number) {
    return Math.round(number * 100) / 100.0;
  }

  /** Writes up to two decimals, the same in every locale. */
  public static String format(double number) {
    return BigDecimal.valueOf(round(number)).stripTrailingZeros().toPlainString();
  }

  @Override
  public String toString() {
    return format(earned) + " / " + format(possible);
  }
}
