package monty.grader.run;

import java.io.File;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.Stream;
import monty.grader.check.memory.InstrumentedProgram;
import monty.grader.execution.SupervisorPool;
import monty.grader.execution.SystemPaths;
import monty.grader.result.Student;
import monty.grader.text.BadInput;
import monty.grader.text.SavedText;

/**
 * A program on this machine.
 *
 * @param command the words that start it where it lies, from any folder
 * @param binary its file's bytes; none if the command has more words, since that file is then only
 *     something like Python
 */
public record Executable(String name, List<String> command, byte[] binary) {
  private static final int MAX_MB = 256;

  public static Executable of(Path file) {
    byte[] binary = SavedText.readAtMost(file, MAX_MB);
    if (!Files.isExecutable(file)) {
      throw new BadInput(file, "cannot be started: it is not executable (chmod +x makes it so)");
    }
    return new Executable(file.toString(), List.of(file.toAbsolutePath().toString()), binary);
  }

  /** A case runs in a folder of its own, so each word that names a file gets its full path. */
  public static Executable ofCommand(List<String> words) {
    String first = words.get(0);
    Optional<Path> file =
        first.contains("/") ? Optional.of(Path.of(first)) : SystemPaths.onPath(first);
    Executable program =
        of(file.orElseThrow(() -> new BadInput(first + ": no such command on the PATH")));
    if (words.size() == 1) {
      return program;
    }
    List<String> command = new ArrayList<>(program.command);
    for (String word : words.subList(1, words.size())) {
      boolean isFile = !word.isEmpty() && Files.exists(Path.of(word));
      command.add(isFile ? Path.of(word).toAbsolutePath().toString() : word);
    }
    return new Executable(String.join(" ", words), command, new byte[0]);
  }

  /** Warns if a compiled program is older than a C file in its folder. */
  public Optional<String> staleness() {
    File program = new File(command.get(0));
    File[] beside = Objects.requireNonNull(program.getParentFile()).listFiles();
    if (beside == null || binary.length == 0 || isScript()) {
      return Optional.empty();
    }
    return Stream.of(beside)
        .filter(file -> file.getName().matches("[^.].*\\.[ch]"))
        .filter(file -> !isOfAnotherProgram(file, program))
        .filter(file -> file.lastModified() > program.lastModified())
        .max(Comparator.comparing(File::lastModified))
        .map(
            file ->
                name + " is older than " + file.getName() + "; compile it again, or use --source");
  }

  /** Such as test.c, where a program named test lies beside it. */
  private static boolean isOfAnotherProgram(File source, File program) {
    File own = new File(source.getPath().replaceFirst("\\.c$", ""));
    return !own.equals(source) && !own.equals(program) && own.isFile() && own.canExecute();
  }

  /** Makes it ready to run, where it lies if the sandbox allows that. */
  public InstrumentedProgram install(RunEnvironment environment, SupervisorPool pool) {
    return environment.install(
        binary, environment.sandbox().seesHostFiles() ? command : List.of(), pool);
  }

  /** Returns the file's own name, or the whole command. */
  Student student() {
    return Student.named(command.size() > 1 ? name : String.valueOf(Path.of(name).getFileName()));
  }

  boolean isScript() {
    return binary.length > 1 && binary[0] == '#' && binary[1] == '!';
  }
}
