package monty.grader.classroom;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.junit.jupiter.api.Assertions.assertTimeoutPreemptively;

import com.fasterxml.jackson.core.JsonPointer;
import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ArrayNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Optional;
import java.util.Random;
import monty.grader.report.json.Json;
import monty.grader.result.Student;
import monty.grader.result.SubmissionResult;
import monty.grader.run.RunListener;
import monty.grader.text.BadInput;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** A stored file that has been spoiled gives the same grades, or a message. */
class StoredFilesTest {
  private static final Student[] CLASS = {Term.plain("ada", 100), Term.plain("bo", 80)};
  private static final List<Double> ADJUSTED = List.of(50.0, 75.0);

  private Term term;
  private Path report;
  private byte[] whole;

  @BeforeEach
  void gradeWithPenalties(@TempDir Path folder) throws IOException {
    term = new Term(folder);
    term.with("adjust", "ada,50,oral~bo,-5,late~cy,-1,absent")
        .gradeInto("shard", CLASS)
        .with("adjust", null);
    report = folder.resolve("shard/report.json");
    whole = Files.readAllBytes(report);
  }

  @ParameterizedTest
  @ValueSource(strings = {"", "{\"format\":2}", "half", "last row"})
  void anEarlierReportThatCannotBeReadIsNotReplaced(String what) throws IOException {
    String text = new String(whole, UTF_8);
    String spoiled =
        switch (what) {
          case "half" -> text.substring(0, text.length() / 2);
          case "last row" -> text.substring(0, text.indexOf(",\n{\"name\":\"bo\"")) + "]}";
          default -> what;
        };
    Files.writeString(report, spoiled);

    assertThatThrownBy(() -> term.gradeInto("shard", CLASS))
        .isInstanceOf(BadInput.class)
        .hasMessageContainingAll("report.json", "--out", "--adjust");
    assertThat(report).hasContent(spoiled);
  }

  @ParameterizedTest
  @ValueSource(strings = {"{\"format\":1,\"run\":{", "{\n  \"format\" : 2\n}"})
  void aReportThatWasCopiedAloneIsNotReplacedEither(String text) throws IOException {
    Path copy = Files.createDirectory(term.folder.resolve("reports")).resolve("report.json");
    Files.writeString(copy, text);

    assertThatThrownBy(() -> term.grade(CLASS))
        .isInstanceOf(BadInput.class)
        .hasMessageContainingAll("report.json", "--out", "--adjust");
    assertThat(copy).hasContent(text);
  }

  @Test
  void aNamedPipeIsNoReport() throws Exception {
    Files.delete(report);
    assertThat(new ProcessBuilder("mkfifo", report.toString()).start().waitFor()).isZero();

    assertTimeoutPreemptively(
        Duration.ofMinutes(1),
        () ->
            assertThatThrownBy(() -> term.merge("shard"))
                .isInstanceOf(BadInput.class)
                .hasMessageContaining("report.json: not a regular file"));
  }

  @Test
  void someoneElsesFileOfThatNameIsKept() throws IOException {
    Files.writeString(
        Files.createDirectory(term.folder.resolve("reports")).resolve("report.json"), "[1]");

    assertThat(term.grade(CLASS).warnings()).contains("report-kept-1.json");
  }

  @Test
  void oneSpoiledByteOfAReportIsNamed() throws IOException {
    Random random = new Random(1);
    assertThat(term.merge("shard").scores()).isEqualTo(ADJUSTED);
    for (int at = 0; at < whole.length; at += 1 + random.nextInt(12)) {
      byte[] spoiled = whole.clone();
      spoiled[at] ^= (byte) (1 << random.nextInt(7));
      Files.write(report, spoiled);

      assertThat(messageOfMerge()).as("byte %d", at).contains("shard");
    }
  }

  private String messageOfMerge() throws IOException {
    Files.deleteIfExists(term.folder.resolve("reports/report.json"));
    try {
      return term.merge("shard").warnings();
    } catch (BadInput e) {
      return e.getMessage();
    }
  }

  @Test
  void aNullAnywhereInAReportIsNoInternalError() throws IOException {
    List<JsonPointer> places = new ArrayList<>();
    try (var parser = Json.MAPPER.createParser(whole)) {
      while (parser.nextValue() != null) {
        places.add(parser.getParsingContext().pathAsPointer());
      }
    }
    places.removeIf(JsonPointer::matches);
    assertThat(places).hasSizeGreaterThan(80);
    for (JsonPointer place : new LinkedHashSet<>(places)) {
      JsonNode root = Json.MAPPER.readTree(whole);
      if (root.at(place.head()) instanceof ObjectNode parent) {
        parent.putNull(place.last().getMatchingProperty());
      } else {
        ((ArrayNode) root.at(place.head())).setNull(place.last().getMatchingIndex());
      }
      Json.MAPPER.writeValue(report.toFile(), root);

      assertThat(messageOfMerge()).as(place.toString()).contains("report.json");
    }
  }

  @Test
  void aSpoiledResumeFileIsGradedAgainOrReadAsItWas() throws IOException {
    List<String> warnings = new ArrayList<>();
    ResumeFiles store =
        new ResumeFiles(
            term.folder,
            new RunListener() {
              @Override
              public void warnings(List<String> messages) {
                warnings.addAll(messages);
              }
            });
    SubmissionResult result = term.resultOf(CLASS[0]);
    store.save(result, "digest");
    Path file = term.folder.resolve(".resume").toFile().listFiles()[0].toPath();
    byte[] saved = Files.readAllBytes(file);
    for (int at = 0; at < saved.length; at++) {
      byte[] spoiled = saved.clone();
      spoiled[at] ^= 4;
      Files.write(file, spoiled);
      warnings.clear();

      Optional<SubmissionResult> read = store.loadIfCurrent(CLASS[0], "digest");

      assertThat(read)
          .as("byte %d", at)
          .isEqualTo(warnings.isEmpty() ? Optional.of(result) : Optional.empty());
    }
    Files.delete(file);
    Files.writeString(Path.of(file.toString().replace(".gz", "")), "null");
    assertThat(store.loadIfCurrent(CLASS[0], "digest")).isEmpty();
  }
}
