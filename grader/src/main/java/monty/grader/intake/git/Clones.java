package monty.grader.intake.git;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.LinkOption;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import monty.grader.text.RealPath;
import monty.grader.text.Refusal;

/** Recognises a student's folder as a clone, whose {@code .git} the student may have made. */
final class Clones {
  /** By these, a clone can pass off another repository of this machine as its own. */
  private static final List<String> POINTERS =
      List.of(".git", "commondir", "objects/info/alternates");

  private Clones() {}

  static Optional<Address> in(Path folder) {
    Path real = RealPath.of(folder);
    if (Files.exists(real.resolve(".git"), LinkOption.NOFOLLOW_LINKS)) {
      return Optional.of(new Address(real.resolve(".git").toString(), real.toString()));
    }
    boolean bare =
        Files.isRegularFile(real.resolve("HEAD")) && Files.isDirectory(real.resolve("objects"));
    return bare ? Optional.of(new Address(real.toString(), real.toString())) : Optional.empty();
  }

  static void requireSelfContained(Address address) throws Refusal {
    Path git = Path.of(address.location());
    Path hooks = git.resolve("hooks");
    try (Stream<Path> files = Files.walk(git)) {
      if (!Files.isDirectory(git)
          || POINTERS.stream().map(git::resolve).anyMatch(Files::exists)
          || files.anyMatch(file -> Files.isSymbolicLink(file) && !file.startsWith(hooks))) {
        throw new Refusal(
            "it points to files outside itself; if you trust them, name it in a list");
      }
    } catch (IOException | UncheckedIOException e) {
      throw new Refusal("it cannot be read: " + e.getMessage(), e);
    }
  }
}
