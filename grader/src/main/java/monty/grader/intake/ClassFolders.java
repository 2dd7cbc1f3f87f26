package monty.grader.intake;

import java.io.IOException;
import java.nio.file.Path;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.function.Predicate;
import monty.grader.text.BadInput;

/** Keeps several downloads open, and closes them together. */
public final class ClassFolders implements AutoCloseable {
  private final Predicate<Path> ours;
  private final Map<ClassFolder, Path> opened = new LinkedHashMap<>();

  /** {@code ours} tells the files that are nobody's work. */
  public ClassFolders(Predicate<Path> ours) {
    this.ours = ours;
  }

  public Download open(Path path) {
    ClassFolder folder = new ClassFolder(path, ours);
    opened.put(folder, path);
    return new Download(folder.submissions(), folder.warnings());
  }

  @Override
  public void close() {
    for (Map.Entry<ClassFolder, Path> each : opened.entrySet()) {
      try {
        each.getKey().close();
      } catch (IOException e) {
        throw new BadInput(each.getValue(), e);
      }
    }
  }
}
