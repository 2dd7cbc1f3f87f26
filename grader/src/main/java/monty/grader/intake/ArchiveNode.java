package monty.grader.intake;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.io.InputStream;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import org.apache.commons.io.function.IOSupplier;

/** A file, folder or link of an {@link Archive}. */
final class ArchiveNode implements Node {
  private static final int MAX_LINK_BYTES = 4096;

  private final String name;
  private final Map<String, ArchiveNode> children = new TreeMap<>();
  private Kind kind = Kind.FOLDER;
  private boolean holdsAFile;
  private IOSupplier<InputStream> contents = InputStream::nullInputStream;

  ArchiveNode(String name) {
    this.name = name;
  }

  /** Whether this is an archive's folder with no file anywhere below it. */
  static boolean isEmptyFolder(Node node) {
    return node instanceof ArchiveNode entry && !entry.holdsAFile;
  }

  /** Leaves out an entry that climbs with "..", and reads an absolute one as relative. */
  void add(String path, Kind itsKind, IOSupplier<InputStream> itsContents) {
    List<String> names = List.of(path.split("[/\\\\]"));
    if (names.contains("..") || path.contains("\0")) {
      return;
    }
    ArchiveNode entry = this;
    for (String each : names) {
      if (!each.isEmpty() && !each.equals(".")) {
        entry = entry.children.computeIfAbsent(each, ArchiveNode::new);
        entry.holdsAFile |= itsKind != Kind.FOLDER;
      }
    }
    entry.kind = itsKind;
    entry.contents = itsContents;
  }

  void addEmpty(String path, Kind itsKind) {
    add(path, itsKind, InputStream::nullInputStream);
  }

  @Override
  public String name() {
    return name;
  }

  @Override
  public Kind kind() {
    return children.isEmpty() ? kind : Kind.FOLDER;
  }

  @Override
  public List<Node> children() {
    return List.copyOf(children.values());
  }

  @Override
  public InputStream open() throws IOException {
    return contents.get();
  }

  @Override
  public String target() throws IOException {
    try (InputStream in = open()) {
      return new String(in.readNBytes(MAX_LINK_BYTES), UTF_8);
    }
  }
}
