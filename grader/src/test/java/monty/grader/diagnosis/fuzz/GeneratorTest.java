package monty.grader.diagnosis.fuzz;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.util.stream.Stream;
import monty.Monty;
import monty.grader.language.Opcode;
import monty.grader.language.ScriptLine;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class GeneratorTest {
  @ParameterizedTest
  @ValueSource(longs = {1, 2, 3, 4, 5})
  void twoThousandScriptsReachEveryError(long seed) throws IOException {
    Generator generator =
        new Generator(
            seed,
            Stream.of(Opcode.values())
                .filter(opcode -> !opcode.isBasic())
                .map(Opcode::word)
                .toList());
    ByteArrayOutputStream errors = new ByteArrayOutputStream();
    for (int i = 0; i < 2000; i++) {
      byte[] script = ScriptLine.join(generator.next());
      Monty.run(new ByteArrayInputStream(script), OutputStream.nullOutputStream(), errors);
    }
    assertThat(errors.toString(UTF_8))
        .contains(
            "usage: push integer",
            "unknown instruction",
            "can't pint, stack empty",
            "can't pop an empty stack",
            "can't swap, stack too short",
            "can't add, stack too short",
            "can't sub, stack too short",
            "can't mul, stack too short",
            "can't div, stack too short",
            "can't mod, stack too short",
            "division by zero",
            "can't pchar, stack empty",
            "can't pchar, value out of range");
  }
}
