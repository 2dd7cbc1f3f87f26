package monty.grader.intake;

import static java.nio.charset.StandardCharsets.ISO_8859_1;

import java.io.IOException;
import java.io.InputStream;
import java.net.URLDecoder;
import java.nio.file.Files;
import java.nio.file.LinkOption;
import java.nio.file.Path;
import java.nio.file.attribute.BasicFileAttributes;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.TreeMap;
import java.util.function.Predicate;
import java.util.stream.Stream;
import monty.grader.text.SavedText;

/**
 * A node on disk.
 *
 * @param trustedLevels for how many levels down links are the teacher's, and so are followed
 * @param ours tells the grader's own output, which is nobody's work
 */
record DiskNode(Path path, String name, int trustedLevels, Predicate<Path> ours) implements Node {
  static DiskNode at(Path path, int trustedLevels, Predicate<Path> ours) {
    return new DiskNode(path, nameOf(path.toAbsolutePath().normalize()), trustedLevels, ours);
  }

  /** Java turns bytes that are not UTF-8 all into one character, but keeps them in a URI. */
  private static String nameOf(Path path) {
    String name = String.valueOf(Objects.requireNonNullElse(path.getFileName(), path));
    if (!name.contains("\uFFFD")) {
      return name;
    }
    String escaped =
        path.toUri()
            .getRawPath()
            .replaceFirst("/$", "")
            .replaceFirst(".*/", "")
            .replace("+", "%2B");
    return SavedText.name(URLDecoder.decode(escaped, ISO_8859_1).getBytes(ISO_8859_1));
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
    Map<String, Node> children = new TreeMap<>();
    try (Stream<Path> paths = Files.list(path)) {
      for (Path child : paths.filter(ours.negate()).sorted().toList()) {
        String unique = nameOf(child);
        // The same name may be there in two encodings.
        while (children.containsKey(unique)) {
          unique = "_" + unique;
        }
        children.put(unique, new DiskNode(child, unique, trustedLevels - 1, ours));
      }
    }
    return List.copyOf(children.values());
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
