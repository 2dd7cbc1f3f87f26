package monty.grader.intake;

import static java.nio.charset.StandardCharsets.ISO_8859_1;

import java.io.BufferedInputStream;
import java.io.Closeable;
import java.io.IOException;
import java.io.InputStream;
import java.nio.channels.FileChannel;
import java.nio.file.FileSystemException;
import java.util.ArrayDeque;
import java.util.Arrays;
import java.util.Deque;
import java.util.Objects;
import java.util.regex.Pattern;
import java.util.zip.GZIPInputStream;
import monty.grader.text.ArchiveNames;
import monty.grader.text.MachineFault;
import monty.grader.text.Refusal;
import org.apache.commons.compress.MemoryLimitException;
import org.apache.commons.compress.PasswordRequiredException;
import org.apache.commons.compress.archivers.sevenz.SevenZArchiveEntry;
import org.apache.commons.compress.archivers.sevenz.SevenZFile;
import org.apache.commons.compress.compressors.bzip2.BZip2CompressorInputStream;
import org.apache.commons.io.input.BoundedInputStream;
import org.tukaani.xz.XZInputStream;

/** A zip, 7z or tar file, seen as a tree of nodes that any number of threads may read. */
final class Archive implements Closeable {

  private static final Pattern SOURCE = Pattern.compile("(?i)(\\.(c|h|bf|md|mk|sh)|makefile)$");

  private static final String PACK_AGAIN = "it must be packed again as a zip";
  private static final String UNKNOWN_METHOD = "Unsupported compression method";
  private static final int MAX_DECODER_KB = 128 * 1024;

  /** The bits that mark a symbolic link in the attributes of a 7z that was made on Unix. */
  private static final int UNIX_LINK = 0xA;

  final ArchiveNode root = new ArchiveNode("");

  private final long maxBytes;
  private final Deque<Closeable> resources = new ArrayDeque<>();

  /** Opens an archive of at most this size, measured after decompression. */
  Archive(Node file, long maxBytes) throws IOException, Refusal {
    this.maxBytes = maxBytes;
    try {
      read(file);
    } catch (MachineFault | FileSystemException e) {
      close();
      throw e;
    } catch (IOException | RuntimeException e) {
      close();
      throw new Refusal(
          file.name() + " " + causeOf(e, "is damaged, or not a readable zip, 7z or tar archive"),
          e);
    }
  }

  /** Whether work could be graded wrongly without this file. */
  static boolean mayHoldWork(String name) {
    return SOURCE.matcher(name).find() || ArchiveNames.isArchive(name);
  }

  /** Says why something could not be unpacked, in words that follow its name. */
  static String causeOf(Exception e, String otherwise) {
    if (e instanceof Spool.TooLarge) {
      return String.valueOf(e.getMessage());
    }
    if (e instanceof PasswordRequiredException) {
      return "is encrypted; it must be packed again without a password";
    }
    if (e instanceof MemoryLimitException || e instanceof org.tukaani.xz.MemoryLimitException) {
      return "needs over " + (MAX_DECODER_KB >> 10) + " MB of memory to unpack; " + PACK_AGAIN;
    }
    // The library has no type for this.
    return String.valueOf(e.getMessage()).startsWith(UNKNOWN_METHOD)
        ? "is compressed by a method that the grader lacks; " + PACK_AGAIN
        : otherwise;
  }

  /** Goes by the first bytes, since students do rename archives. */
  private void read(Node file) throws IOException {
    try (InputStream in = new BufferedInputStream(file.open())) {
      in.mark(TarReader.RECORD_BYTES);
      byte[] start = Arrays.copyOf(in.readNBytes(TarReader.RECORD_BYTES), TarReader.RECORD_BYTES);
      in.reset();
      // A plain tar begins with its first file's name, which may begin as another format does.
      switch (TarReader.isHeader(start) ? "" : new String(start, 0, 2, ISO_8859_1)) {
        case "PK" -> resources.push(ZipReader.list(seekable(in, file), root));
        case "7z" -> readSevenZip(seekable(in, file));
        case "\u001F\u008B" -> readTar(new GZIPInputStream(in));
        case "BZ" -> readTar(new BZip2CompressorInputStream(in, true));
        case "\u00FD7" -> readTar(new XZInputStream(in, MAX_DECODER_KB));
        default -> readTar(in);
      }
    }
  }

  private FileChannel seekable(InputStream in, Node file) throws IOException {
    if (file instanceof DiskNode onDisk) {
      FileChannel channel = FileChannel.open(onDisk.path());
      resources.push(channel);
      return channel;
    }
    Spool copy = newSpool();
    copy.add(in);
    return copy.channel.position(0);
  }

  private Spool newSpool() {
    Spool spool = new Spool(maxBytes);
    resources.push(spool.channel);
    return spool;
  }

  /** Its headers count against the limit too, or a small file could hold them without end. */
  private void readTar(InputStream in) throws IOException {
    InputStream limited =
        BoundedInputStream.builder()
            .setInputStream(new BufferedInputStream(in))
            .setMaxCount(maxBytes + 1)
            .setOnMaxCount(
                (most, count) -> {
                  throw new Spool.TooLarge(maxBytes);
                })
            .get();
    new TarReader(limited).unpack(newSpool(), root);
  }

  /** Its entries are compressed as one, so they are unpacked once, end to end. */
  private void readSevenZip(FileChannel channel) throws IOException {
    try (SevenZFile sevenZip =
        SevenZFile.builder()
            .setSeekableByteChannel(channel)
            .setMaxMemoryLimitKiB(MAX_DECODER_KB)
            .get()) {
      Spool unpacked = newSpool();
      boolean inBcj2Block = false;
      for (SevenZArchiveEntry entry : sevenZip.getEntries()) {
        String name = Objects.requireNonNullElse(entry.getName(), "unnamed");
        Node.Kind kind =
            entry.getWindowsAttributes() >>> 28 == UNIX_LINK ? Node.Kind.LINK : Node.Kind.FILE;
        if (!entry.hasStream()) {
          root.add(
              name,
              entry.isDirectory()
                  ? ArchiveNode.Entry.FOLDER
                  : new ArchiveNode.Entry(kind, InputStream::nullInputStream));
          continue;
        }
        try {
          root.add(name, new ArchiveNode.Entry(kind, unpacked.add(sevenZip.getInputStream(entry))));
          inBcj2Block = false;
        } catch (IOException | RuntimeException e) {
          // At its highest level, 7-Zip packs programs apart with a filter that the library lacks,
          // and we need none of them. Only a block's first entry fails in words that say so.
          inBcj2Block |= String.valueOf(e.getMessage()).startsWith("Multi input/output");
          if (!inBcj2Block || e instanceof MachineFault || e instanceof Spool.TooLarge) {
            throw e;
          }
          if (mayHoldWork(name)) {
            throw new IOException(UNKNOWN_METHOD, e);
          }
          root.add(name, ArchiveNode.Entry.OTHER);
        }
      }
    }
  }

  @Override
  public void close() throws IOException {
    for (Closeable resource : resources) {
      resource.close();
    }
  }
}
