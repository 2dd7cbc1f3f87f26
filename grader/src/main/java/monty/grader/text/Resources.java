package monty.grader.text;

import java.io.IOException;
import java.io.InputStream;
import java.util.Optional;

/** Reads the files that are shipped in the grader's jar. */
public final class Resources {
  private Resources() {}

  public static Optional<byte[]> find(String path) {
    try (InputStream in = Resources.class.getResourceAsStream(path)) {
      return in == null ? Optional.empty() : Optional.of(in.readAllBytes());
    } catch (IOException e) {
      throw new MachineFault("cannot read " + path + " from the grader's jar", e);
    }
  }

  public static byte[] read(String path) {
    return find(path).orElseThrow(() -> new MachineFault("the grader's jar lacks " + path));
  }
}
