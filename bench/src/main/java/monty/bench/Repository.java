package monty.bench;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.io.InterruptedIOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import monty.grader.text.BadInput;

/** Reads a git repository's history, by commands that run no hook and no filter of its own. */
final class Repository {
  private static final Pattern SOURCE = Pattern.compile("(?i).*(\\.[ch]|makefile)");
  private static final Pattern FILE = Pattern.compile("100[0-7]{3} blob (\\w+)\t(.*)");

  private final Path folder;
  private final Map<String, byte[]> blobs = new HashMap<>();

  /** A commit that is no merge, and has a parent. */
  record Commit(String id, String parent) {}

  Repository(Path folder) {
    this.folder = folder;
  }

  String name() {
    return String.valueOf(folder.toAbsolutePath().normalize().getFileName());
  }

  /** Returns those of the default branch, the oldest first. */
  List<Commit> commits() throws IOException {
    byte[] listed =
        git("rev-list", "--reverse", "--parents", "--min-parents=1", "--max-parents=1", "HEAD");
    return new String(listed, ISO_8859_1)
        .lines()
        .map(line -> line.split(" ", -1))
        .map(ids -> new Commit(ids[0], ids[1]))
        .toList();
  }

  /** Returns a commit's C files, headers and makefiles, by their paths. */
  Map<String, byte[]> sources(String commit) throws IOException {
    Map<String, byte[]> files = new TreeMap<>();
    for (String entry : new String(git("ls-tree", "-r", "-z", commit), UTF_8).split("\0", -1)) {
      Matcher file = FILE.matcher(entry);
      if (file.matches() && SOURCE.matcher(file.group(2)).matches() && staysInside(file.group(2))) {
        files.put(file.group(2), blob(file.group(1)));
      }
    }
    return files;
  }

  /** A tree that was made by hand may name its parent folder. */
  private static boolean staysInside(String path) {
    return !path.startsWith("/") && !("/" + path).contains("/../");
  }

  private byte[] blob(String id) throws IOException {
    byte[] content = blobs.get(id);
    if (content == null) {
      content = git("cat-file", "blob", id);
      blobs.put(id, content);
    }
    return content;
  }

  private byte[] git(String... arguments) throws IOException {
    List<String> command = new ArrayList<>(List.of("git", "-C", folder.toString()));
    command.addAll(List.of(arguments));
    ProcessBuilder builder = new ProcessBuilder(command);
    // Otherwise a folder that is no repository would stand for the one that it lies in.
    builder.environment().put("GIT_CEILING_DIRECTORIES", folder.toRealPath().getParent() + "");
    Process git = builder.start();
    byte[] output = git.getInputStream().readAllBytes();
    String errors = new String(git.getErrorStream().readAllBytes(), UTF_8);
    try {
      if (git.waitFor() != 0) {
        throw new BadInput(folder, "git cannot read it: " + errors.strip());
      }
    } catch (InterruptedException e) {
      throw (IOException) new InterruptedIOException().initCause(e);
    }
    return output;
  }
}
