package monty.grader;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import javax.xml.parsers.DocumentBuilderFactory;
import net.jqwik.api.Arbitraries;
import net.jqwik.api.Arbitrary;
import net.jqwik.api.Combinators;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.Provide;
import net.jqwik.api.constraints.IntRange;
import org.w3c.dom.Document;

/** The reference is the program here, so a wrong expected file makes a case fail. */
class ExitCodeTest {
  enum Saved {
    RIGHT,
    LOOSE,
    WRONG,
    MISSING
  }

  record Drawn(Saved saved, String list, boolean hidden, int task) {
    boolean failsTheRun(boolean strict) {
      boolean matches = saved == Saved.RIGHT || (saved == Saved.LOOSE && !strict);
      return switch (list) {
        case "expected-failures" -> matches || saved == Saved.MISSING;
        case "advisory" -> strict && !matches;
        default -> !matches;
      };
    }
  }

  @Provide
  Arbitrary<List<Drawn>> suites() {
    return Combinators.combine(
            Arbitraries.of(Saved.class),
            Arbitraries.of("", "advisory", "expected-failures"),
            Arbitraries.of(false, true),
            Arbitraries.integers().between(0, 2))
        .as(Drawn::new)
        .list()
        .ofMinSize(1)
        .ofMaxSize(3);
  }

  @Property(tries = 120, seed = "1")
  void aRunFailsExactlyWhenItsJunitFileDoes(
      @ForAll("suites") List<Drawn> cases,
      @ForAll boolean strict,
      @ForAll @IntRange(max = 2) int declaredTasks)
      throws Exception {
    Workspace work =
        new Workspace(Files.createTempDirectory(Path.of("target").toAbsolutePath(), "exit-code"));
    write(work, cases, declaredTasks);

    int code =
        (strict ? work.grader("run", "suite", "--strict") : work.grader("run", "suite")).exitCode();

    Document junit =
        DocumentBuilderFactory.newInstance()
            .newDocumentBuilder()
            .parse(work.path("reports/junit.xml").toFile());
    int failures =
        junit.getElementsByTagName("failure").getLength()
            + junit.getElementsByTagName("error").getLength();
    assertThat(code).isEqualTo(failures > 0 ? 1 : 0);
    assertThat(failures).isEqualTo(cases.stream().filter(each -> each.failsTheRun(strict)).count());
    work.grader("merge", "reports", "--out", "again").exits(code);
  }

  /** The first task is worth nothing. */
  private static void write(Workspace work, List<Drawn> cases, int declaredTasks)
      throws IOException {
    Map<String, List<String>> lists = new TreeMap<>();
    for (int i = 0; i < cases.size(); i++) {
      Drawn each = cases.get(i);
      String id = "t" + each.task() + "/c" + i;
      work.addCase(
          id,
          "push 1\npall\n",
          each.saved() == Saved.RIGHT ? "1\n" : each.saved() == Saved.LOOSE ? "1 \n" : "2\n");
      if (each.saved() == Saved.MISSING) {
        Files.delete(work.path("suite/" + id + ".stdout"));
      }
      for (String list : List.of(each.list(), each.hidden() ? "hidden" : "")) {
        lists.computeIfAbsent(list, first -> new ArrayList<>()).add(id);
      }
    }
    lists.remove("");
    lists.put(
        "tasks",
        IntStream.range(0, declaredTasks)
            .mapToObj(i -> "{folder: t" + i + ", points: " + i + "}")
            .toList());
    work.write(
        "suite/suite.yml",
        lists.entrySet().stream()
            .map(list -> list.getKey() + ": " + list.getValue() + "\n")
            .collect(Collectors.joining()));
  }
}
