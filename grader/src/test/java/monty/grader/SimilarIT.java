package monty.grader;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.Random;
import org.junit.jupiter.api.Test;

class SimilarIT extends LauncherTestBase {
  private static final List<String> OPERATORS = List.of("+", "-", "*", "&", "|", "^", "<<", "==");
  private static final List<String> SHAPES =
      List.of(
          "if (A @ B) { A = B @ 3; }",
          "while (A @ 2) A--;",
          "for (B = 0; B < A; B++) putchar(A @ B);",
          "A = abs(B) @ (A @ 1);",
          "switch (A) { case 1: B = A @ A; break; default: B++; }",
          "B = A ? A @ B : -B @ ~A;");

  /** A program of its own for each seed, whatever the names and the layout. */
  private static String program(int seed, String first, String second, String gap) {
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

  @Test
  void findsADisguisedCopyAndNothingInWhatEveryoneWasGiven() throws Exception {
    for (int i = 0; i < 12; i++) {
      work.write("class/s" + i + "/main.c", program(i, "a", "b", "\n"));
      work.write("class/s" + i + "/given.c", program(100, "a", "b", "\n"));
    }
    work.write("class/copy/x.c", program(3, "left", "right", " /* <script>mine</script> */\n\n"));

    Workspace.Result result = work.grader("similar", "class", "--out", "out");

    assertThat(result.exitCode()).isZero();
    assertThat(result.stdout())
        .contains("2 submissions: copy, s3\n", "Families among 13 submissions: 1.");
    assertThat(work.read("out/similarity.html"))
        .contains("&lt;script&gt;mine")
        .doesNotContain("<script>mine");
  }
}
