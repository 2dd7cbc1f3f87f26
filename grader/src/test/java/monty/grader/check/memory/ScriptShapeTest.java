package monty.grader.check.memory;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import monty.grader.language.ScriptLine;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class ScriptShapeTest {
  @ParameterizedTest
  @ValueSource(
      strings = {
        "push 1\nqueue\npop\n",
        "\tpush 1\n\tqueue\n\tpop\n",
        "push 1\r\nqueue\r\npop\r\n",
        "push 1 # caf\u00e9\nqueue\npop"
      })
  void howACaseIsLaidOutHidesNoneOfItsSteps(String script) {
    assertThat(ScriptShape.stepsOf(ScriptLine.split(script.getBytes(UTF_8))))
        .containsExactlyInAnyOrder(
            "push0false", "queue1false", "pop1true", " push", "push queue", "queue pop");
  }
}
