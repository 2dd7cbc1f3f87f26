package monty.grader.intake.git;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.Closeable;
import java.io.File;
import java.io.IOException;
import java.io.InputStream;
import java.nio.channels.FileChannel;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import monty.grader.text.AtomicFile;
import monty.grader.text.Digest;
import monty.grader.text.Refusal;
import org.apache.commons.io.function.IOSupplier;

/**
 * Our copy of one repository, in the cache. It has the repository's objects, and none of its
 * configuration or hooks. Each fetch puts the branches under {@code refs/fetched/TIME/}, so nothing
 * that was once seen is lost to a forced push.
 */
final class Mirror implements Closeable {
  /** These go before a commit's own, which could otherwise drop, change or filter its files. */
  private static final String ATTRIBUTES =
      "* -export-ignore -export-subst -filter -ident -text -working-tree-encoding\n";

  private final Path folder;
  private final Git git;
  private final FileChannel lock;

  /** The paths in a commit. */
  record Tree(List<String> files, List<String> submodules) {}

  /** Waits while another run, such as a shard, has it open. */
  Mirror(Path cache, Address address, Git.Bounds bounds) throws IOException {
    folder = Files.createDirectories(cache.resolve(new Digest().add(address.key()).finish()));
    git = new Git(folder, bounds);
    lock =
        FileChannel.open(
            folder.resolve("lock"), StandardOpenOption.CREATE, StandardOpenOption.WRITE);
    lock.lock();
  }

  /**
   * Fetches what is new. {@code ofClone} also takes the branches that a clone has of its origin.
   */
  History fetch(Address address, boolean ofClone) throws IOException, Refusal {
    Path attributes = folder.resolve("info/attributes");
    if (!Files.exists(attributes)) {
      git.run(List.of("init", "--quiet", "--bare", "--template="));
      AtomicFile.write(attributes, ATTRIBUTES.getBytes(UTF_8));
    }
    String time = Long.toString(System.currentTimeMillis());
    String into = ":refs/fetched/" + time;
    List<String> words =
        new ArrayList<>(List.of("fetch", "--quiet", "--no-tags", "--no-recurse-submodules"));
    words.add(isShallow() ? "--unshallow" : "--update-shallow");
    // As a pattern, HEAD may be missing, as it is in an empty repository.
    words.addAll(
        List.of(
            "--",
            address.location(),
            "HEAD*" + into + "/HEAD*",
            "refs/heads/*" + into + "/heads/*"));
    if (ofClone) {
      words.add("refs/remotes/origin/*" + into + "/origin/*");
    }
    Set<File> before = new HashSet<>(git.files());
    before.removeIf(file -> file.getName().startsWith("tmp_")); // Left by a run that was killed.
    try {
      git.run(words);
    } catch (Refusal e) {
      git.files().stream().filter(file -> !before.contains(file)).forEach(File::delete);
      throw e;
    }
    // The fetch of an empty repository leaves no ref, and must be remembered too.
    Path log = folder.resolve("fetches");
    Files.writeString(log, time + "\n", StandardOpenOption.CREATE, StandardOpenOption.APPEND);
    return new History(
        Files.readAllLines(log),
        git.run(List.of("for-each-ref", "--format=%(objectname) %(refname)")),
        git.run(List.of("rev-list", "--all", "--format=" + History.FORMAT)));
  }

  /** Whether it has only the end of the history. */
  boolean isShallow() {
    return Files.exists(folder.resolve("shallow"));
  }

  Tree list(History.Commit commit) throws IOException, Refusal {
    Tree tree = new Tree(new ArrayList<>(), new ArrayList<>());
    // With -t even empty folders are printed, so that countless of them meet the limit on output.
    for (String entry :
        git.run(List.of("ls-tree", "-r", "-t", "-z", commit.tree())).split("\0", -1)) {
      String path = entry.substring(entry.indexOf('\t') + 1);
      if (entry.startsWith("160000 ")) {
        tree.submodules.add(path);
      } else if (entry.startsWith("100")) {
        tree.files.add(path);
      }
    }
    return tree;
  }

  /** This works after {@link #close} too. The option keeps git from loading the tree whole. */
  IOSupplier<InputStream> tarOf(History.Commit commit) {
    return () ->
        git.stream(List.of("archive", "--format=tar", "--worktree-attributes", commit.tree()));
  }

  @Override
  public void close() throws IOException {
    lock.close();
  }
}
