package monty.grader.similarity;

import java.util.List;
import java.util.Random;

/** Writes C that is like no other by chance. */
public final class RandomC {
  private static final List<String> OPERATORS = List.of("+", "-", "*", "&", "|", "^", "<<", "==");
  private static final List<String> SHAPES =
      List.of(
          "if (A @ B) { A = B @ 3; }",
          "while (A @ 2) A--;",
          "for (B = 0; B < A; B++) putchar(A @ B);",
          "A = abs(B) @ (A @ 1);",
          "switch (A) { case 1: B = A @ A; break; default: B++; }",
          "B = A ? A @ B : -B @ ~A;");

  private RandomC() {}

  /** A program of its own for each seed, whatever the names and the layout. */
  public static String program(int seed, String first, String second, String gap) {
    Random random = new Random(seed);
    StringBuilder text = new StringBuilder();
    for (int function = 0; function < 8; function++) {
      text.append("int ").append(first).append(function).append("(int A, int B) {").append(gap);
      for (int statement = 0; statement < 8; statement++) {
        String shape = SHAPES.get(random.nextInt(SHAPES.size()));
        while (shape.contains("@")) {
          shape = shape.replaceFirst("@", OPERATORS.get(random.nextInt(OPERATORS.size())));
        }
        text.append(shape).append(gap);
      }
      text.append("return A; }\n");
    }
    return text.toString().replace("A", first).replace("B", second);
  }
}
