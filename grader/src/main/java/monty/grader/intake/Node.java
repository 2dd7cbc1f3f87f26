package monty.grader.intake;

import java.io.IOException;
import java.io.InputStream;
import java.util.List;

/** A file, folder or link, on disk or in an archive. */
interface Node {
  /** What a node is. Devices and pipes are {@code OTHER}. */
  enum Kind {
    FILE,
    FOLDER,
    LINK,
    OTHER
  }

  String name();

  Kind kind() throws IOException;

  /** Lists a folder, sorted by name. */
  List<Node> children() throws IOException;

  InputStream open() throws IOException;

  /** Returns a link's text. */
  String target() throws IOException;

  /** Whether this is version control, an archiver's by-product, or an editor's leftover. */
  default boolean isJunk() {
    String name = name();
    return name.startsWith(".")
        || name.startsWith("#")
        || name.endsWith("~")
        || name.equals("__MACOSX");
  }
}
