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
  private Entry entry = Entry.FOLDER;

  /** What an archive holds under one name. */
  record Entry(Kind kind, IOSupplier<InputStream> contents) {
    static final Entry FOLDER = new Entry(Kind.FOLDER, InputStream::nullInputStream);
    static final Entry OTHER = new Entry(Kind.OTHER, InputStream::nullInputStream);
  }

  ArchiveNode(String name) {
    this.name = name;
  }

  /** Reads an absolute path as relative. An entry that climbs with ".." keeps only its name. */
  void add(String path, Entry added) {
    List<String> names = List.of(path.split("[/\\\\]"));
    if (names.contains("..") || path.contains("\0")) {
      children.computeIfAbsent("/" + path, ArchiveNode::new).entry = Entry.OTHER;
      return;
    }
    ArchiveNode node = this;
    for (String each : names) {
      if (!each.isEmpty() && !each.equals(".")) {
        node = node.children.computeIfAbsent(each, ArchiveNode::new);
      }
    }
    node.entry = added;
  }

  @Override
  public String name() {
    return name;
  }

  @Override
  public Kind kind() {
    return children.isEmpty() ? entry.kind() : Kind.FOLDER;
  }

  @Override
  public List<Node> children() {
    return List.copyOf(children.values());
  }

  @Override
  public InputStream open() throws IOException {
    return entry.contents().get();
  }

  @Override
  public String target() throws IOException {
    try (InputStream in = open()) {
      return new String(in.readNBytes(MAX_LINK_BYTES), UTF_8);
    }
  }
}
