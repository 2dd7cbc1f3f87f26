package monty.grader.intake;

import static java.nio.charset.StandardCharsets.UTF_8;

import com.fasterxml.jackson.core.JsonToken;
import com.fasterxml.jackson.dataformat.yaml.YAMLFactory;
import com.fasterxml.jackson.dataformat.yaml.YAMLParser;
import java.io.BufferedReader;
import java.io.IOException;
import java.io.InputStreamReader;
import java.io.Reader;
import java.io.StringReader;
import java.io.UncheckedIOException;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import monty.grader.result.Origin;
import monty.grader.result.Person;
import monty.grader.result.Student;
import org.apache.commons.io.input.SequenceReader;
import org.yaml.snakeyaml.LoaderOptions;

/** A folder {@code submission_5} for each submission, and one file that says who made them. */
final class Gradescope implements Platform {
  private static final String METADATA = "submission_metadata.yml";

  /** By folder, then by submitter, then by key. */
  private final Map<String, Map<String, Map<String, String>>> submitters = new HashMap<>();

  Gradescope(List<Node> entries) throws IOException {
    for (Node entry : entries) {
      if (isOwn(entry.name()) && entry.kind() == Node.Kind.FILE) {
        readMetadata(entry);
      }
    }
  }

  /** Streams the file, which also holds every earlier result and can be very large. */
  private void readMetadata(Node file) throws IOException {
    LoaderOptions options = new LoaderOptions();
    options.setCodePointLimit(Integer.MAX_VALUE);
    try (BufferedReader text = new BufferedReader(new InputStreamReader(file.open(), UTF_8));
        YAMLParser parser =
            YAMLFactory.builder()
                .loaderOptions(options)
                .build()
                .createParser(asOneDocument(text))) {
      for (JsonToken token = parser.nextToken(); token != null; token = parser.nextToken()) {
        String[] path =
            parser.getParsingContext().pathAsPointer().toString().replace(":", "").split("/", -1);
        if (token.isScalarValue()
            && token != JsonToken.VALUE_NULL
            && path.length == 5
            && path[2].equals("submitters")
            && !parser.getText().isEmpty()) {
          submitters
              .computeIfAbsent(path[1], folder -> new LinkedHashMap<>())
              .computeIfAbsent(path[3], index -> new HashMap<>())
              .put(path[4], parser.getText());
        }
      }
    } catch (IOException | UncheckedIOException e) {
      throw new IOException(
          METADATA
              + " is damaged: "
              + String.valueOf(e.getMessage()).lines().findFirst().orElse(""),
          e);
    }
  }

  /** The export has a line of three dots after some entries, which in YAML would end it. */
  @SuppressWarnings("StreamToIterable") // It is read once.
  private static Reader asOneDocument(BufferedReader text) {
    Stream<Reader> lines =
        text.lines()
            .filter(line -> !line.matches("(\\.\\.\\.|---)\\s*"))
            .map(line -> new StringReader(line + "\n"));
    return new SequenceReader(lines::iterator);
  }

  @Override
  public Optional<Upload> read(String entry, boolean isFolder) {
    if (!isFolder || !submitters.containsKey(entry)) {
      return Optional.empty();
    }
    List<Person> members = new ArrayList<>();
    for (Map<String, String> keys : submitters.get(entry).values()) {
      String name = keys.getOrDefault("name", keys.getOrDefault("email", entry));
      members.add(new Person(name, keys.get("sid"), keys.get("email")));
    }
    String ids =
        members.stream()
            .map(Person::id)
            .filter(Objects::nonNull)
            .collect(Collectors.joining(" & "));
    String names = members.stream().map(Person::name).collect(Collectors.joining(" & "));
    Student student =
        Student.named(names, entry)
            .withId(ids.isEmpty() ? null : ids)
            .withOrigin(Origin.of(Origin.IdKind.GENERAL, members));
    return Optional.of(new Upload(student, "", ""));
  }

  @Override
  public boolean isOwn(String entry) {
    return entry.equals(METADATA);
  }
}
