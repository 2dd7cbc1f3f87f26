package monty.grader.build;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import monty.grader.execution.Ending;
import monty.grader.execution.Outcome;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class BuildCacheTest {
  private final BuildCache cache = new BuildCache(true);
  private final Map<String, byte[]> files = new HashMap<>();

  private void save(String file, String text) {
    files.put(file, text.getBytes(UTF_8));
  }

  /** Returns the files that are compiled anew. */
  private String build(String flag, Ending ending) {
    List<String> compiled = new ArrayList<>();
    for (String file : List.of("a.c", "b.c")) {
      cache.compile(
          List.of("gcc", flag, "-c", file),
          new Project(files, "."),
          () -> {
            compiled.add(file);
            return Outcome.of(ending, 0, 0, new byte[0], new byte[0]);
          });
    }
    return String.join(" ", compiled);
  }

  @ParameterizedTest
  @CsvSource({
    "a.c, a.c",
    "inc/own.h, a.c",
    "deep.h, a.c",
    "all.h, a.c b.c",
    "ops.def, b.c",
    "README.md, ''"
  })
  void compilesOnlyWhatIncludesTheChange(String changed, String compiled) {
    save("a.c", "#include \"all.h\"\n#include <own.h>\n/* Called from b.c. */\n");
    save("b.c", "#include \"all.h\"\n#define TABLE \\\n \"ops.def\"\n#include TABLE\n");
    save("all.h", "");
    save("inc/own.h", "#include \"../deep.h\"\n");
    assertThat(build("-O0", Ending.EXITED)).isEqualTo("a.c b.c");

    save(changed, "int changed;");

    assertThat(build("-O0", Ending.EXITED)).isEqualTo(compiled);
  }

  @Test
  void otherFlagsAndACompilerThatWasStoppedCompileAgain() {
    save("a.c", "");
    save("b.c", "");
    build("-O0", Ending.EXITED);
    assertThat(build("-O1", Ending.CPU_LIMIT)).isEqualTo("a.c b.c");
    assertThat(build("-O1", Ending.EXITED)).isEqualTo("a.c b.c");
  }
}
