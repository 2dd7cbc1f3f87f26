package monty.grader.cli;

import java.io.OutputStream;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.stream.Stream;

/** Runs a command in the tests' own JVM, which spares the second that starting another takes. */
public final class InProcess {
  /** The placeholders of the options whose values are paths. */
  private static final Set<String> PATHS = Set.of("FILE", "DIR", "DIR_OR_ZIP");

  private InProcess() {}

  /** A thread cannot have a working folder of its own, so every path is made absolute. */
  public static int run(Path folder, List<String> words, OutputStream out, OutputStream err) {
    List<String> command = new ArrayList<>(words.subList(0, 1));
    if (!words.get(0).matches("bless|-.*") && !words.contains("--out")) {
      command.addAll(List.of("--out", folder.resolve("reports").toString()));
    }
    for (int i = 1; i < words.size(); i++) {
      String before = words.get(i - 1);
      boolean isPath =
          !words.get(i).startsWith("-")
              && Stream.of(Flag.values())
                  .filter(flag -> flag.toString().equals(before))
                  .allMatch(flag -> flag.argument.isEmpty() || PATHS.contains(flag.argument));
      command.add(isPath ? folder.resolve(words.get(i)).toString() : words.get(i));
    }
    return Main.execute(command, new Console(out, err)).number;
  }
}
