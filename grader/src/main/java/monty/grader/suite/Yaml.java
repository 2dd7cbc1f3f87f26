package monty.grader.suite;

import com.fasterxml.jackson.core.JsonToken;
import com.fasterxml.jackson.dataformat.yaml.YAMLFactory;
import com.fasterxml.jackson.dataformat.yaml.YAMLParser;
import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import monty.grader.text.BadInput;
import monty.grader.text.SavedText;
import monty.grader.text.Words;
import org.jspecify.annotations.Nullable;
import org.yaml.snakeyaml.error.MarkedYAMLException;

/** A value in a YAML file that knows its line, so that every complaint can point to it. */
public final class Yaml {
  private static final int MAX_MB = 1;
  private static final int MAX_DEPTH = 16;

  private final Path file;
  private final int line;
  private final String name;
  private @Nullable String text;
  private @Nullable List<Yaml> items;
  private @Nullable Map<String, Yaml> entries;

  private Yaml(Path file, int line, String name) {
    this.file = file;
    this.line = line;
    this.name = name;
  }

  /** Stands for a file that is not there: every key is absent. */
  public static Yaml empty(Path file) {
    return new Yaml(file, 1, "the file");
  }

  public static Yaml read(Path file) {
    return parse(SavedText.text(SavedText.readAtMost(file, MAX_MB)), file);
  }

  /** Complaints will name this file. */
  public static Yaml parse(String text, Path file) {
    Yaml root = empty(file);
    try (YAMLParser parser = new YAMLFactory().createParser(text)) {
      if (parser.nextToken() != null) {
        root.fill(parser, 0);
      }
      if (parser.nextToken() != null) {
        throw root.child(parser, "").error("a second YAML document begins here");
      }
      return root;
    } catch (IOException e) {
      if (e.getCause() instanceof MarkedYAMLException marked && marked.getProblemMark() != null) {
        int line = marked.getProblemMark().getLine() + 1;
        throw new Yaml(file, line, "").error("not valid YAML: " + marked.getProblem());
      }
      throw new BadInput(file, "not valid YAML: " + Words.reason(e).lines().findFirst().orElse(""));
    }
  }

  private void fill(YAMLParser parser, int depth) throws IOException {
    if (depth > MAX_DEPTH) {
      throw error("nested more than " + MAX_DEPTH + " deep");
    }
    if (parser.isCurrentAlias()) {
      throw error("aliases are not supported; put a pattern that begins with * in quotes");
    }
    switch (parser.currentToken()) {
      case START_OBJECT -> entries = readEntries(parser, depth);
      case START_ARRAY -> items = readItems(parser, depth);
      case VALUE_NULL -> {}
      default -> text = parser.getText().isEmpty() ? null : parser.getText();
    }
  }

  private Map<String, Yaml> readEntries(YAMLParser parser, int depth) throws IOException {
    Map<String, Yaml> read = new LinkedHashMap<>();
    while (parser.nextToken() == JsonToken.FIELD_NAME) {
      Yaml value = child(parser, "'" + parser.getText() + "'");
      if (read.put(parser.getText(), value) != null) {
        throw value.error(value.name + " is given twice");
      }
      parser.nextToken();
      value.fill(parser, depth + 1);
    }
    return read;
  }

  private List<Yaml> readItems(YAMLParser parser, int depth) throws IOException {
    List<Yaml> read = new ArrayList<>();
    while (parser.nextToken() != JsonToken.END_ARRAY) {
      Yaml item = child(parser, "an item of " + name);
      item.fill(parser, depth + 1);
      read.add(item);
    }
    return read;
  }

  private Yaml child(YAMLParser parser, String childName) {
    return new Yaml(file, parser.currentTokenLocation().getLineNr(), childName);
  }

  public BadInput error(String cause) {
    return new BadInput(file + ":" + line + ": " + cause);
  }

  public boolean isAbsent() {
    return text == null && items == null && entries == null;
  }

  public Map<String, Yaml> entries() {
    if (entries == null && !isAbsent()) {
      throw error(name + " must be keys with values");
    }
    return entries == null ? Map.of() : entries;
  }

  /** Refuses any other key. */
  public Yaml withKeys(String... known) {
    List<String> keys = List.of(known);
    for (Map.Entry<String, Yaml> entry : entries().entrySet()) {
      if (!keys.contains(entry.getKey())) {
        String nearest = Words.nearest(entry.getKey(), keys).orElseThrow();
        throw entry
            .getValue()
            .error("unknown key '" + entry.getKey() + "'; did you mean '" + nearest + "'?");
      }
    }
    return this;
  }

  public Yaml get(String key) {
    return entries().getOrDefault(key, new Yaml(file, line, "'" + key + "'"));
  }

  /** A single value counts as a list of one. */
  public List<Yaml> items() {
    return items != null ? items : isAbsent() ? List.of() : List.of(this);
  }

  public String text() {
    if (text == null) {
      throw error(name + (isAbsent() ? " is missing" : " must be a single value"));
    }
    return text;
  }

  public String textOr(String fallback) {
    return isAbsent() ? fallback : text();
  }

  public double number(Range range, double fallback) {
    return isAbsent()
        ? fallback
        : range.parse(text()).orElseThrow(() -> error(name + " must be " + range));
  }

  public boolean flag(boolean fallback) {
    return switch (textOr(Boolean.toString(fallback)).toLowerCase(Locale.ROOT)) {
      case "true", "yes" -> true;
      case "false", "no" -> false;
      default -> throw error(name + " must be true or false");
    };
  }

  public String oneOf(List<String> choices, String fallback) {
    if (!choices.contains(textOr(fallback))) {
      throw error(name + " must be one of " + String.join(", ", choices));
    }
    return textOr(fallback);
  }

  /** Returns the value alone, whatever its layout and its place in the file. */
  @Override
  public String toString() {
    return String.valueOf(text != null ? text : items != null ? items : entries);
  }
}
