package monty.grader.build;

import java.io.ByteArrayOutputStream;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.function.Function;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import monty.grader.execution.Outcome;

/**
 * Does what one compiler command does, by compiling its files on several threads and then linking
 * them in the same order. Only a success counts: the command itself says how a build fails.
 */
record ParallelCompile(Project project, String product, BuildTools tools) {
  /** More groups than threads, since files differ in size and a thread may come late. */
  private static final int GROUPS_PER_THREAD = 3;

  private static final int MIN_FILES = 3;

  /** {@code files} are the words of the command that name its C files. */
  Optional<Outcome> run(List<String> command, List<String> files) {
    int output = command.indexOf("-o");
    boolean cached = tools.cache().keepsObjects;
    boolean worthDividing = cached || (tools.workers().count() > 1 && files.size() >= MIN_FILES);
    if (!worthDividing
        || command.contains("-fsyntax-only")
        || output < 0
        || output + 1 == command.size()) {
      return Optional.empty();
    }
    List<String> flags = new ArrayList<>(command);
    flags.subList(output, output + 2).clear();
    flags.removeAll(files);
    int size =
        cached ? 1 : Math.max(1, files.size() / (GROUPS_PER_THREAD * tools.workers().count()));
    List<List<String>> groups =
        IntStream.iterate(0, start -> start < files.size(), start -> start + size)
            .mapToObj(start -> files.subList(start, Math.min(files.size(), start + size)))
            .toList();
    List<Outcome> steps =
        new ArrayList<>(tools.workers().map(groups, group -> compile(flags, group)));

    Map<String, byte[]> objects = new TreeMap<>();
    steps.forEach(step -> objects.putAll(step.elfFiles()));
    if (!steps.stream().allMatch(Outcome::succeeded) || objects.size() != files.size()) {
      return Optional.empty();
    }
    List<String> link =
        command.stream().map(word -> files.contains(word) ? objectOf(word) : word).toList();
    objects.putAll(project.files());
    Outcome linked =
        tools.run(tools.compilerRequest(link, objects).making(project.folder(), product));
    steps.add(linked);
    // A warning of the linker's would name our object files.
    boolean clean = linked.succeeded() && linked.stderr().length == 0;
    return clean ? Optional.of(joined(steps)) : Optional.empty();
  }

  private Outcome compile(List<String> flags, List<String> files) {
    List<String> words = Stream.of(flags, List.of("-c"), files).flatMap(List::stream).toList();
    return tools.compileToObjects(words, project);
  }

  private static String objectOf(String file) {
    return "./" + file.substring(file.lastIndexOf('/') + 1, file.length() - "c".length()) + "o";
  }

  /** Returns the last step's outcome, with what all of them printed. */
  private static Outcome joined(List<Outcome> steps) {
    Function<Function<Outcome, byte[]>, byte[]> all =
        stream -> {
          ByteArrayOutputStream bytes = new ByteArrayOutputStream();
          steps.forEach(step -> bytes.writeBytes(stream.apply(step)));
          return bytes.toByteArray();
        };
    return steps
        .get(steps.size() - 1)
        .withStdout(all.apply(Outcome::stdout))
        .withStderr(all.apply(Outcome::stderr))
        .withChannel(all.apply(Outcome::channel));
  }
}
