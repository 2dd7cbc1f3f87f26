package monty.grader.intake;

import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.LinkOption;
import java.nio.file.Path;
import java.nio.file.attribute.BasicFileAttributes;
import java.util.List;
import java.util.stream.Stream;
import monty.grader.check.Kind;

/**
 * A node on disk.
 *
 * @param trustedLevels for how many levels down links are the teacher's, and so are followed
 */
record DiskNode(Path path, int trustedLevels) implements Node {
  @Override
  public String name() {
    Path name = path.toAbsolutePath().normalize().getFileName();
    return name == null ? "/" : name.toString();
  }

  @Override
  public Kind kind() throws IOException {
    Path examined = trustedLevels > 0 && Files.exists(path) ? path.toRealPath() : path;
    BasicFileAttributes attributes =
        Files.readAttributes(examined, BasicFileAttributes.class, LinkOption.NOFOLLOW_LINKS);
    if (attributes.isSymbolicLink()) {
      return Kind.LINK;
    }
    return attributes.isDirectory()
        ? Kind.FOLDER
        : attributes.isRegularFile() ? Kind.FILE : Kind.OTHER;
  }

  @Override
  public List<Node> children() throws IOException {
    try (Stream<Path> paths = Files.list(path)) {
      return paths.sorted().<Node>map(child -> new DiskNode(child, trustedLevels - 1)).toList();
    }
  }

  @Override
  public InputStream open() throws IOException {
    return Files.newInputStream(path);
  }

  @Override
  public String target() throws IOException {
    return Files.readSymbolicLink(path).toString();
  }
}
