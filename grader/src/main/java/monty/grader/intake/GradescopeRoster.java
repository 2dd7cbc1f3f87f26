package monty.grader.intake;

import com.fasterxml.jackson.core.JsonToken;
import com.fasterxml.jackson.dataformat.yaml.YAMLFactory;
import com.fasterxml.jackson.dataformat.yaml.YAMLParser;
import java.io.IOException;
import java.util.HashMap;
import java.util.Map;
import monty.grader.result.Student;
import org.jspecify.annotations.Nullable;
import org.yaml.snakeyaml.LoaderOptions;

/** Reads who made each {@code submission_<id>} folder of a Gradescope export. */
final class GradescopeRoster {
  static final String FILE = "submission_metadata.yml";

  private GradescopeRoster() {}

  /** Streams the file, which also holds every earlier result and can be very large. */
  static Map<String, Student> read(Node file) throws IOException {
    LoaderOptions options = new LoaderOptions();
    options.setCodePointLimit(Integer.MAX_VALUE);
    Map<String, Student> students = new HashMap<>();
    try (YAMLParser parser =
        YAMLFactory.builder().loaderOptions(options).build().createParser(file.open())) {
      for (JsonToken token = parser.nextToken(); token != null; token = parser.nextToken()) {
        String[] path =
            parser.getParsingContext().pathAsPointer().toString().replace(":", "").split("/", -1);
        if (token.isScalarValue()
            && token != JsonToken.VALUE_NULL
            && path.length == 5
            && path[2].equals("submitters")) {
          Student known = students.getOrDefault(path[1], new Student("", null, path[1]));
          students.put(path[1], with(known, path[4], parser.getText()));
        }
      }
    }
    students.values().removeIf(student -> student.name().isEmpty());
    return students;
  }

  /** A group's names and ids are joined by " & ". */
  private static Student with(Student student, String key, String value) {
    return switch (value.isEmpty() ? "" : key) {
      case "name" -> new Student(joined(student.name(), value), student.id(), student.source());
      case "sid" -> new Student(student.name(), joined(student.id(), value), student.source());
      default -> student;
    };
  }

  private static String joined(@Nullable String earlier, String value) {
    return earlier == null || earlier.isEmpty() ? value : earlier + " & " + value;
  }
}
