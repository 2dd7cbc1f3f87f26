package monty.bench;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.tuple;

import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class MutatorTest {
  private static final String FILE =
      """
      #include <stdio.h> /* a comment
        that goes on { */
      #define TWICE(x) \\
        { x; x; }
      struct node { struct node *next; };
      int table[] = {1, 2};
      /* void old(void) { gone(); } */
      static int
      first(void)
      {
        return f('}', "{");
      }
      void (*find(char *word))(int) { return g; }
      """;

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '`',
      textBlock =
          """
          DELETION   | if (a) f(b); else *p = c;          | if (a) (void)0; else *p = c; ~ if (a) f(b); else (void)0;
          DELETION   | for (i = a; i; i++) { break; }     | for (i = a; i; i++) { (void)0; }
          DELETION   | do a++; while (a);                 | do (void)0; while (a);
          DELETION   | switch (a) { case B: end: f(); }   | switch (a) { case B: end: (void)0; }
          DELETION   | return a ? b : c;                  | (void)0;
          DELETION   | node_t *p; size_t n; int t[] = {a}; void (*f)(); (void)p; |
          COMPARISON | f(a <= b, p->n >> c, a != b);      | f(a > b, p->n >> c, a != b); ~ f(a <= b, p->n >> c, a == b);
          LINK       | next = p->next->prev;              | next = p->prev->prev; ~ next = p->next->next;
          CONSTANT   | f(127, x1, 0);                     | f(128, x1, 0); ~ f(126, x1, 0); ~ f(127, x1, 1);
          CONSTANT   | exit(EXIT_FAILURE + '-');          | exit(EXIT_SUCCESS + '-'); ~ exit(EXIT_FAILURE + ('-' + 1));
          STREAM     | printf (a); fputs(a, stderr);      | fprintf(stderr, a); fputs(a, stderr); ~ printf (a); fputs(a, stdout);
          STRING     | f("L%u: no %lu\\n");               | f("L%u: n %lu\\n"); ~ f("L%u: no %lu");
          PRINT      | if (a) f(); g(); return;           | if (a) { puts("here"); f(); } g(); return; ~ if (a) f(); g(); { puts("here"); return; }
          TABLE      | t a[] = {{"x", f}, {"y", g}, {NULL, NULL}}; | t a[] = {{"x", f}, {"y", f}, {NULL, NULL}};
          STRING     | f("%d", "", "\\\\n" /* "a" */);    | f("%d", "", "\\\\" /* "a" */);
          """)
  void eachKindMakesTheseMutants(Mutation.Kind kind, String body, String expected) {
    String source = "void f(void) { " + body + " }";
    assertThat(Mutator.mutationsOf("a.c", source))
        .filteredOn(mutation -> mutation.kind() == kind)
        .map(mutation -> apply(source, mutation))
        .map(mutant -> mutant.substring("void f(void) { ".length(), mutant.length() - 2))
        .containsExactly(expected == null ? new String[0] : expected.split(" ~ "));
  }

  @Test
  void findsFunctionsAndNothingElse() {
    assertThat(CFunction.in("a.c", FILE))
        .extracting(CFunction::name, CFunction::firstLine, CFunction::lastLine)
        .containsExactly(tuple("first", 8, 12), tuple("find", 13, 13));
    assertThat(Mutator.mutationsOf("a.c", FILE)).extracting(Mutation::line).containsOnly(11, 13);
  }

  @ParameterizedTest
  @CsvSource({
    "a.c:8, true",
    "src/a.c:12, true",
    "a.c:7, false",
    "a.c:13, false",
    "b.c:9, false",
    ".c:9, false",
    "a.c, false"
  })
  void aFunctionHoldsOnlyItsOwnLines(String place, boolean held) {
    assertThat(CFunction.in("src/a.c", FILE).get(0).holds(place)).isEqualTo(held);
  }

  @Test
  void aStatementOfSeveralLinesIsNotDeleted() {
    assertThat(Mutator.mutationsOf("a.c", "void f(void) { g(a,\r\n b); }")).isEmpty();
  }

  @Test
  void aFileThatIsCutShortAnywhereGivesNoError() {
    for (int length = 0; length < FILE.length(); length++) {
      assertThat(CFunction.in("a.c", FILE.substring(0, length))).hasSizeLessThanOrEqualTo(2);
    }
  }

  @Test
  void severalMutationsOfOneFileAllApply() {
    String source = "void f(void) { a(); }\nvoid g(void) { longer_than_that(); }\n";
    assertThat(apply(source, deletionsIn(source).toArray(Mutation[]::new)))
        .isEqualTo("void f(void) { (void)0; }\nvoid g(void) { (void)0; }\n");
  }

  @Test
  void aCopyIsTheSameChangeToTheSameLineOfAnotherFunction() {
    List<Mutation> all =
        deletionsIn("void f() {\na();\na();\n}\nvoid g() {\n  a();\nif (b) a();\nb();\n}");
    assertThat(all).filteredOn(all.get(0)::isCopyOf).extracting(Mutation::line).containsExactly(6);
  }

  private static List<Mutation> deletionsIn(String source) {
    return Mutator.mutationsOf("a.c", source).stream()
        .filter(mutation -> mutation.kind() == Mutation.Kind.DELETION)
        .toList();
  }

  private static String apply(String source, Mutation... mutations) {
    Map<String, byte[]> files = Map.of("a.c", source.getBytes(ISO_8859_1));
    return new String(Mutation.apply(List.of(mutations), files).get("a.c"), ISO_8859_1);
  }
}
