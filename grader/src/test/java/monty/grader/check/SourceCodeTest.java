package monty.grader.check;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.Map;
import monty.grader.result.Place;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class SourceCodeTest {
  private static Place place(String text, String log, String at) {
    return new SourceCode(Map.of("a.c", text), log)
        .place(new Site("pop", at), Place.Kind.LEAD, "test", List.of());
  }

  @ParameterizedTest
  @ValueSource(strings = {"\n", "\r\n", "\r"})
  void showsTheLinesAroundAPlaceWhateverEndsThem(String end) {
    Place place = place(String.join(end, "a", "\tb \033", "c", "d", "e"), "", "a.c:2");
    assertThat(place.firstLine()).isEqualTo(1);
    assertThat(place.source()).containsExactly("a", "    b \\x1b", "c", "d");
  }

  @ParameterizedTest
  @ValueSource(strings = {"/etc/passwd:1", "b.c:1", "a.c:3"})
  void showsNothingThatWasNotHandedIn(String at) {
    assertThat(place("a\nb\n", "", at).source()).isEmpty();
  }

  @Test
  void aLeadMovesFromABraceToTheLineBefore() {
    assertThat(place("int main(void)\n{\nreturn (0);\n}\n", "", "a.c:4").at()).isEqualTo("a.c:3");
  }

  @Test
  void searchesOnlyTheStartOfAnEndlessLine() {
    String text = "\"a\",".repeat(200_000) + "\n\"b\"";
    assertThat(new SourceCode(Map.of("a.c", text), "").literals())
        .hasSize(251)
        .endsWith(new Literal("b", "a.c", 2, false));
  }

  @Test
  void cutsALongLine() {
    assertThat(place("x".repeat(5000), "", "a.c:1").source())
        .containsExactly("x".repeat(160) + "...");
  }

  @Test
  void quotesOnlyTheFunctionsOwnWarningsOfMistakes() {
    String log =
        """
        a.c: In function 'pop':
        a.c:3:5: error: ISO C90 forbids mixed declarations and code [-Werror=declaration-after-statement]
        a.c:4:9: error: 'top' is used uninitialized [-Werror=uninitialized]
        a.c: In function 'pop_all':
        a.c:9:1: error: control reaches end of non-void function [-Werror=return-type]
        """;
    assertThat(place("", log + log, "a.c:4").notes())
        .containsExactly("The compiler warns at a.c:4: 'top' is used uninitialized");
  }

  @Test
  void findsLiteralsButNotInCommentsOrIncludes() {
    String text =
        """
        #include "stack"
        /* "pop"
           it's */ f("a\\"b"); // "add"
        if (c == '"') g("sub");
        """;
    assertThat(new SourceCode(Map.of("a.c", text), "").literals())
        .containsExactly(
            new Literal("a\\\"b", "a.c", 3, false),
            new Literal("\"", "a.c", 4, true),
            new Literal("sub", "a.c", 4, true));
  }
}
