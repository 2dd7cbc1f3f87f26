package monty.grader.output;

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
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Objects;
import java.util.function.Predicate;
import java.util.stream.Stream;
import monty.grader.text.AtomicFile;

/**
 * Collects a report's files beside the output folder's own, and moves them in only when all are
 * whole. An interrupted run leaves the earlier report as it was.
 */
public final class Staging implements Closeable {
  private final Path out;
  private final Path folder;

  /** Each draft by the name that it will have. */
  private final Map<String, Path> drafts = new LinkedHashMap<>();

  private final Thread cleaner = new Thread(this::discard);
  private Predicate<String> carriedOver = name -> false;
  private int count;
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
    Path draft = folder.resolve(Integer.toString(count++));
    drafts.put(name, draft);
    return new BufferedOutputStream(Files.newOutputStream(draft), 1 << 15);
  }

  public void write(String name, byte[] bytes) throws IOException {
    try (OutputStream file = create(name)) {
      file.write(bytes);
    }
  }

  /** Keeps these pages of the earlier report, which would otherwise go. */
  public void carryOver(Predicate<String> wanted) {
    carriedOver = wanted;
  }

  boolean carriesOver(String name) {
    return carriedOver.test(name);
  }

  /** Takes a draft back out, as a stream. */
  public InputStream withdraw(String name) throws IOException {
    return Files.newInputStream(Objects.requireNonNull(drafts.remove(name)));
  }

  /** Moves the drafts in. It holds the lock throughout, so that Ctrl-C waits for the last file. */
  synchronized void commit() throws IOException {
    // Making folders can fail on a full disk, so it comes before anything is replaced.
    for (String name : drafts.keySet()) {
      out.resolve(name).toFile().getAbsoluteFile().getParentFile().mkdirs();
    }
    for (Map.Entry<String, Path> draft : drafts.entrySet()) {
      Files.move(draft.getValue(), out.resolve(draft.getKey()), StandardCopyOption.ATOMIC_MOVE);
    }
  }

  /** Returns where each draft is now, by the name that it will have. */
  public synchronized Map<String, Path> drafts() {
    return new LinkedHashMap<>(drafts);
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
