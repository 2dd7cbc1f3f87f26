package monty.grader.report;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.BufferedOutputStream;
import java.io.Closeable;
import java.io.File;
import java.io.IOException;
import java.io.InputStream;
import java.io.InterruptedIOException;
import java.io.OutputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.util.Arrays;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import java.util.function.Predicate;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import monty.grader.text.AtomicFile;

/**
 * Collects a report's files beside the output folder's own, and moves them in only when all are
 * whole. An interrupted run leaves the earlier report as it was.
 */
public final class Staging implements Closeable {
  /** Lists the pages that we wrote, which are the only files that we may later remove. */
  public static final String MANIFEST = ".pages";

  private static final Pattern PAGE =
      Pattern.compile(
          "class-[0-9]+\\.html|students/[\\w-]+/(index\\.html|report\\.css)|(students/[\\w-]+/)?problems/[\\w-]+\\.\\w+");

  private final Path out;
  private final Path folder;
  private final Set<String> names = new LinkedHashSet<>();
  private final Thread cleaner = new Thread(this::discard);
  private boolean open = true;

  public Staging(Path out) throws IOException {
    this.out = out;
    folder = Files.createDirectories(out.resolve(AtomicFile.draftName()));
    Runtime.getRuntime().addShutdownHook(cleaner);
  }

  public synchronized OutputStream create(String name) throws IOException {
    if (!open) {
      throw new InterruptedIOException("interrupted");
    }
    names.add(name);
    return new BufferedOutputStream(Files.newOutputStream(draft(name)), 1 << 15);
  }

  public void write(String name, byte[] bytes) throws IOException {
    try (OutputStream file = create(name)) {
      file.write(bytes);
    }
  }

  /** Keeps these pages of the earlier report, which would otherwise go. */
  void carryOver(Predicate<String> wanted) throws IOException {
    for (String page : pagesIn(out)) {
      if (wanted.test(page) && Files.isRegularFile(out.resolve(page))) {
        write(page, Files.readAllBytes(out.resolve(page)));
      }
    }
  }

  /** Takes a draft back out, as a stream. */
  InputStream withdraw(String name) throws IOException {
    names.remove(name);
    return Files.newInputStream(draft(name));
  }

  /** Holds the lock throughout, so that Ctrl-C waits for the last file. */
  public synchronized void commit() throws IOException {
    List<String> earlier = pagesIn(out);
    List<String> pages = names.stream().filter(name -> PAGE.matcher(name).matches()).toList();
    if (!pages.isEmpty() || !earlier.isEmpty()) {
      write(MANIFEST, String.join("\n", pages).getBytes(UTF_8));
    }
    // Making folders can fail on a full disk, so it comes before anything is replaced.
    for (String page : pages) {
      out.resolve(page).toFile().getAbsoluteFile().getParentFile().mkdirs();
    }
    for (String name : names) {
      Files.move(draft(name), out.resolve(name), StandardCopyOption.ATOMIC_MOVE);
    }
    for (String page : earlier) {
      if (!names.contains(page) && Files.deleteIfExists(out.resolve(page))) {
        removeEmptyFolders(out, page);
      }
    }
  }

  /** Returns the pages that the last report in this folder wrote. */
  public static List<String> pagesIn(Path out) throws IOException {
    Path manifest = out.resolve(MANIFEST);
    return Files.exists(manifest)
        ? Files.readAllLines(manifest, ISO_8859_1).stream()
            .filter(name -> PAGE.matcher(name).matches())
            .toList()
        : List.of();
  }

  /** Removes the folders around a page that has gone, as far as they are empty. */
  public static void removeEmptyFolders(Path out, String page) {
    for (Path folder = Path.of(page).getParent(); folder != null; folder = folder.getParent()) {
      out.resolve(folder).toFile().delete();
    }
  }

  public synchronized List<String> names() {
    return List.copyOf(names);
  }

  private Path draft(String name) {
    return folder.resolve(name.replace('/', '='));
  }

  private synchronized void discard() {
    open = false;
    Stream.ofNullable(folder.toFile().listFiles()).flatMap(Arrays::stream).forEach(File::delete);
    folder.toFile().delete();
  }

  @Override
  public void close() {
    discard();
    try {
      Runtime.getRuntime().removeShutdownHook(cleaner);
    } catch (IllegalStateException e) {
      // The JVM is already stopping, and the hook will find nothing to do.
    }
  }
}
