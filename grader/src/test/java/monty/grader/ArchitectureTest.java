package monty.grader;

import static com.tngtech.archunit.lang.syntax.ArchRuleDefinition.noClasses;
import static org.assertj.core.api.Assertions.assertThat;

import com.tngtech.archunit.core.domain.JavaClasses;
import com.tngtech.archunit.core.importer.ClassFileImporter;
import com.tngtech.archunit.core.importer.ImportOption;
import com.tngtech.archunit.library.dependencies.SlicesRuleDefinition;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Collections;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

/** Holds the packages to the table in docs/architecture.md. */
class ArchitectureTest {
  private static final JavaClasses CLASSES =
      new ClassFileImporter()
          .withImportOption(ImportOption.Predefined.DO_NOT_INCLUDE_TESTS)
          .importPackages("monty.grader");

  private static final Map<String, String> MAY_USE =
      Map.ofEntries(
          Map.entry("text", ""),
          Map.entry("result", "text"),
          Map.entry("language", "text"),
          Map.entry("execution", "text"),
          Map.entry("suite", "text result"),
          Map.entry("intake", "text result build"),
          Map.entry("build", "text result suite execution"),
          Map.entry("check", "text result language suite execution build"),
          Map.entry("diagnosis", "text result language suite execution check"),
          Map.entry("similarity", "text result intake"),
          Map.entry("score", "text result"),
          Map.entry("output", "text"),
          Map.entry("report", "text result output"),
          Map.entry("gradebook", "text result"),
          Map.entry("run", "text result suite execution build check diagnosis score report output"),
          Map.entry("classroom", "text result suite execution intake report output gradebook run"));

  @Test
  void dataFlowsOneWay() {
    Set<String> packages =
        CLASSES.stream()
            .map(type -> type.getPackageName().split("\\.", -1)[2])
            .collect(Collectors.toSet());
    assertThat(packages).filteredOn(name -> !MAY_USE.containsKey(name)).containsExactly("cli");
    MAY_USE.forEach(
        (name, allowed) -> {
          List<String> usable = List.of((name + " " + allowed).split(" "));
          String[] forbidden =
              packages.stream()
                  .filter(other -> !usable.contains(other))
                  .map(other -> "monty.grader." + other + "..")
                  .toArray(String[]::new);
          noClasses()
              .that()
              .resideInAPackage("monty.grader." + name + "..")
              .should()
              .dependOnClassesThat()
              .resideInAnyPackage(forbidden)
              .check(CLASSES);
        });
  }

  /** An import that a nested type hides leaves no trace in the classes, but misleads a reader. */
  @Test
  void importsFollowTheTableToo() throws IOException {
    Pattern imported = Pattern.compile("import monty\\.grader\\.(\\w+)");
    for (Map.Entry<String, String> each : MAY_USE.entrySet()) {
      try (Stream<Path> files = Files.walk(Path.of("src/main/java/monty/grader", each.getKey()))) {
        for (Path file : files.filter(Files::isRegularFile).toList()) {
          assertThat(imported.matcher(Files.readString(file)).results().map(it -> it.group(1)))
              .as(file.toString())
              .isSubsetOf((each.getKey() + " " + each.getValue()).split(" "));
        }
      }
    }
  }

  @Test
  void onlyTheCommandLinePrintsAndExits() {
    noClasses()
        .that()
        .resideOutsideOfPackage("..cli")
        .should()
        .callMethod(System.class, "exit", int.class)
        .orShould()
        .accessField(System.class, "out")
        .orShould()
        .accessField(System.class, "err")
        .check(CLASSES);
  }

  @Test
  void theSupervisorsModulesHaveNoCycles() throws IOException {
    Map<String, Set<String>> uses = new HashMap<>();
    try (Stream<Path> files = Files.list(Path.of("src/main/c/supervisor"))) {
      for (Path file : files.toList()) {
        String module = file.getFileName().toString().replaceFirst("\\.[ch]$", "");
        Set<String> used = uses.computeIfAbsent(module, first -> new HashSet<>());
        Pattern.compile("#include \"(\\w+)\\.h\"")
            .matcher(Files.readString(file))
            .results()
            .forEach(include -> used.add(include.group(1)));
        used.remove(module);
      }
    }
    assertThat(uses.get("main")).isNotEmpty();
    // Taking away, again and again, those that use none of the rest leaves only cycles.
    for (int round = uses.size(); round > 0; round--) {
      uses.values().removeIf(used -> Collections.disjoint(used, uses.keySet()));
    }
    assertThat(uses).isEmpty();
  }

  @Test
  void executionKnowsNothingOfMonty() {
    noClasses()
        .that()
        .resideInAPackage("..execution")
        .should()
        .dependOnClassesThat()
        .resideInAPackage("monty")
        .check(CLASSES);
  }

  @Test
  void theKindsOfTaskAndTheFormatsHaveNoCycles() {
    SlicesRuleDefinition.slices()
        .matching("monty.grader.(**)")
        .should()
        .beFreeOfCycles()
        .check(CLASSES);
  }
}
