package monty.grader;

import static com.tngtech.archunit.lang.syntax.ArchRuleDefinition.noClasses;
import static org.assertj.core.api.Assertions.assertThat;

import com.tngtech.archunit.core.domain.JavaClass;
import com.tngtech.archunit.core.domain.JavaClasses;
import com.tngtech.archunit.core.domain.JavaModifier;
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
import java.util.TreeMap;
import java.util.function.Predicate;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

/** Holds the packages to the tables in docs/architecture.md and docs/diagnosis.md. */
class ArchitectureTest {
  private static final JavaClasses CLASSES =
      new ClassFileImporter()
          .withImportOption(ImportOption.Predefined.DO_NOT_INCLUDE_TESTS)
          .importPackages("monty.grader");

  private static final Path SOURCES = Path.of("src/main/java/monty/grader");
  private static final int MAX_LINES = 2200;
  private static final int ANY_DEPTH = Integer.MAX_VALUE;

  /** Returns, by package, the names in one column of a page's table of packages. */
  private static Map<String, List<String>> column(String page, String heading) throws IOException {
    List<List<String>> rows =
        Files.readAllLines(Path.of("../docs", page)).stream()
            .dropWhile(line -> !line.contains("| Package |"))
            .takeWhile(line -> line.startsWith("|"))
            .map(line -> Stream.of(line.split("\\|", -1)).map(String::strip).toList())
            .toList();
    Map<String, List<String>> names = new TreeMap<>();
    for (List<String> row : rows.subList(2, rows.size())) {
      String cell = row.get(rows.get(0).indexOf(heading));
      names.put(quotedIn(row.get(rows.get(0).indexOf("Package"))).get(0), quotedIn(cell));
    }
    return names;
  }

  private static List<String> quotedIn(String cell) {
    return Pattern.compile("`(\\w+)`").matcher(cell).results().map(each -> each.group(1)).toList();
  }

  private static List<Path> under(Path folder, int depth, Predicate<Path> wanted)
      throws IOException {
    try (Stream<Path> paths = Files.walk(folder, depth)) {
      return paths.skip(1).filter(wanted).toList();
    }
  }

  /**
   * Checks the classes, and the imports too: one that a nested type hides leaves no trace in the
   * classes, but misleads a reader.
   */
  private static void assertUsesOnly(
      String name, List<String> usable, String parent, Set<String> all) throws IOException {
    String top = "monty.grader." + parent;
    String[] forbidden =
        all.stream()
            .filter(other -> !other.equals(name) && !usable.contains(other))
            .map(other -> top + other + "..")
            .toArray(String[]::new);
    noClasses()
        .that()
        .resideInAPackage(top + name + "..")
        .should()
        .dependOnClassesThat()
        .resideInAnyPackage(forbidden)
        .check(CLASSES);
    Pattern imported = Pattern.compile("import (?:static )?" + Pattern.quote(top) + "(\\w+)");
    for (Path file :
        under(SOURCES.resolve(parent.replace('.', '/') + name), ANY_DEPTH, Files::isRegularFile)) {
      assertThat(imported.matcher(Files.readString(file)).results().map(each -> each.group(1)))
          .as(file.toString())
          .allMatch(other -> other.equals(name) || usable.contains(other));
    }
  }

  private static List<String> packagesIn(Path folder) throws IOException {
    return under(folder, 1, Files::isDirectory).stream()
        .map(each -> each.getFileName().toString())
        .toList();
  }

  @Test
  void dataFlowsOneWay() throws IOException {
    Map<String, List<String>> mayUse = column("architecture.md", "May use, besides `text`");
    assertThat(packagesIn(SOURCES)).hasSameElementsAs(mayUse.keySet());
    for (String name : mayUse.keySet()) {
      if (!name.equals("cli")) {
        List<String> usable = Stream.concat(Stream.of("text"), mayUse.get(name).stream()).toList();
        assertUsesOnly(name, usable, "", mayUse.keySet());
      }
    }
  }

  @Test
  void diagnosisFlowsOneWayToo() throws IOException {
    Map<String, List<String>> mayUse = column("diagnosis.md", "May use");
    assertThat(packagesIn(SOURCES.resolve("diagnosis"))).hasSameElementsAs(mayUse.keySet());
    for (String name : mayUse.keySet()) {
      assertUsesOnly(name, mayUse.get(name), "diagnosis.", mayUse.keySet());
    }
  }

  @Test
  void eachPartOfDiagnosisShowsOnlyItsListedTypes() throws IOException {
    for (var part : column("diagnosis.md", "Shows the others").entrySet()) {
      assertThat(CLASSES.getPackage("monty.grader.diagnosis." + part.getKey()).getClasses())
          .filteredOn(type -> !type.isArray())
          .filteredOn(
              type -> type.isTopLevelClass() && type.getModifiers().contains(JavaModifier.PUBLIC))
          .map(JavaClass::getSimpleName)
          .as(part.getKey())
          .hasSameElementsAs(part.getValue());
    }
  }

  @Test
  void noPackageIsTooLongToRead() throws IOException {
    for (Path folder : under(SOURCES, ANY_DEPTH, Files::isDirectory)) {
      int lines = 0;
      for (Path file : under(folder, 1, Files::isRegularFile)) {
        lines += Files.readAllLines(file).size();
      }
      assertThat(lines).as(folder.toString()).isBetween(1, MAX_LINES);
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
