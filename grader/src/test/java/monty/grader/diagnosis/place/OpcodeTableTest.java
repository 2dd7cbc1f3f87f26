package monty.grader.diagnosis.place;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import monty.grader.check.Block;
import monty.grader.check.Site;
import monty.grader.check.SourceCode;
import monty.grader.result.Place;
import org.junit.jupiter.api.Test;

class OpcodeTableTest {
  private static final String TABLE =
      """
      instruction_t table[] = {{"push", f_push},
        {"pall", f_pall},
        {"Swap", f_swap},
        /* {"rotl", f_rotl}, */
        {NULL, NULL}};
      """;

  private static Optional<Place> whyUnknown(String word) {
    List<Block> blocks =
        List.of(
            new Block(1, 1, new Site("f_rotl", "ops.c:7"), "", false, false),
            new Block(2, 2, new Site("add_node", "ops.c:20"), "", false, false),
            new Block(3, 3, new Site("free_stack", "ops.c:30"), "", false, false));
    SourceCode source = new SourceCode(Map.of("table.c", TABLE, "ops.c", "puts(\"mode\");"), "");
    return new OpcodeTable(source, blocks, () -> null).whyUnknown(word);
  }

  @Test
  void aFunctionThatIsLeftOutLeadsToTheTable() {
    Place place = whyUnknown("rotl").orElseThrow();
    assertThat(place.at()).isEqualTo("table.c:2");
    assertThat(place.notes())
        .containsExactly("rotl is written, as f_rotl (ops.c:7), but is missing from the table.");
  }

  @Test
  void aMisspeltEntryIsThePlace() {
    assertThat(whyUnknown("swap").map(Place::at)).contains("table.c:3");
  }

  @Test
  void aHelperOrAStringWithALikeNameIsNoSignOfAnOpcode() {
    assertThat(List.of("add", "stack", "mod", "pchar"))
        .allMatch(word -> whyUnknown(word).isEmpty());
  }
}
