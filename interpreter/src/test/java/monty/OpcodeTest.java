package monty;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.HashSet;
import java.util.List;
import java.util.Set;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;

class OpcodeTest {
  static Set<String> words() {
    return Opcode.byWord().keySet();
  }

  @ParameterizedTest
  @MethodSource("words")
  void theScannerFindsEveryOpcode(String word) {
    assertThat(OpcodeHash.opcodeOf(OpcodeHash.pack(word))).isEqualTo(Opcode.byWord().get(word));
  }

  @ParameterizedTest
  @MethodSource("words")
  void theMachineHasARuleForEveryOpcode(String word) {
    assertThat(Run.of("push 1\n".repeat(8) + word + " 1\n").stderr()).isEmpty();
  }

  @Test
  void noTwoOpcodesShareANumber() {
    assertThat(Opcode.byWord().values())
        .doesNotHaveDuplicates()
        .doesNotContain(Lines.UNKNOWN_WORD, Lines.PUSH_WITHOUT_INTEGER);
  }

  @ParameterizedTest
  @ValueSource(strings = {"dup", "dup over rot neg drop", "pushall pushal pcharr"})
  void newWordsGetSlotsOfTheirOwn(String more) {
    Set<String> words = new HashSet<>(words());
    words.addAll(List.of(more.split(" ")));
    long multiplier = OpcodeHash.multiplierFor(words);
    assertThat(words.stream().map(word -> OpcodeHash.slot(OpcodeHash.pack(word), multiplier)))
        .doesNotHaveDuplicates();
  }

  @Test
  void wordsThatTheHashCannotTellApartAreRefused() {
    assertThatThrownBy(() -> OpcodeHash.multiplierFor(List.of("pop", "pop")))
        .hasMessageContaining("share a slot");
    assertThatThrownBy(() -> OpcodeHash.multiplierFor(List.of("multiply")))
        .hasMessageContaining("at most seven letters");
  }
}
