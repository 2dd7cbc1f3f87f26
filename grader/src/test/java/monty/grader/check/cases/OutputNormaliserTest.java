package monty.grader.check.cases;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.stream.Collectors;
import monty.grader.result.Exit;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class OutputNormaliserTest {
  /** What is due is 1 on stdout and "L3: usage: push integer" on stderr. A / is a newline. */
  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      emptyValue = "",
      textBlock =
          """
          1/                         | L3: usage: push integer/ | 1 | true  | ''
          1/L3: usage: push integer/ | ''                       | 1 | true  | error-on-stdout
          L3: usage: push integer1/  | ''                       | 1 | true  | error-on-stdout error-newline
          1/                         | L2: usage: push integer/ | 0 | true  | line-number error-exit
          1/                         | L3: usage: push intger/  | 1 | true  | misspelt
          1/                         | L<3>: usage: push integer/ | 1 | true | misspelt
          pushed/1/                  | L3: usage: push integer/ | 1 | true  | extra-stdout
          1/2/                       | ''                       | 0 | false | ''
          2/                         | L3: usage: push integer/ | 1 | false | ''
          """)
  void undoesSlipsButNoWrongResult(String out, String err, int code, boolean right, String slips) {
    OutputNormaliser run =
        new OutputNormaliser(
            new ExpectedAndActual(
                "1\n",
                "L3: usage: push integer\n",
                out.replace('/', '\n'),
                err.replace('/', '\n'),
                new Exit(1, code, null)));

    assertThat(run.isRight()).isEqualTo(right);
    assertThat(
            run.slips().stream()
                .map(slip -> slip.kind().keyword())
                .collect(Collectors.joining(" ")))
        .isEqualTo(slips);
  }
}
