package monty.grader.intake;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.BufferedInputStream;
import java.io.ByteArrayInputStream;
import java.io.Closeable;
import java.io.EOFException;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.nio.channels.Channels;
import java.nio.channels.FileChannel;
import java.nio.charset.Charset;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import java.util.ArrayDeque;
import java.util.Collections;
import java.util.Deque;
import java.util.Objects;
import java.util.regex.Pattern;
import java.util.zip.GZIPInputStream;
import monty.grader.text.ArchiveNames;
import monty.grader.text.MachineFault;
import monty.grader.text.Refusal;
import monty.grader.text.SavedText;
import monty.grader.text.TemporaryFolder;
import monty.grader.text.Words;
import org.apache.commons.compress.MemoryLimitException;
import org.apache.commons.compress.PasswordRequiredException;
import org.apache.commons.compress.archivers.sevenz.SevenZArchiveEntry;
import org.apache.commons.compress.archivers.sevenz.SevenZFile;
import org.apache.commons.compress.archivers.tar.TarArchiveEntry;
import org.apache.commons.compress.archivers.tar.TarFile;
import org.apache.commons.compress.archivers.zip.ZipArchiveEntry;
import org.apache.commons.compress.archivers.zip.ZipFile;
import org.apache.commons.compress.compressors.bzip2.BZip2CompressorInputStream;
import org.apache.commons.compress.utils.BoundedSeekableByteChannelInputStream;
import org.tukaani.xz.XZInputStream;

/** A zip, 7z or tar file, seen as a tree of nodes. Entries are read only when they are opened. */
final class Archive implements Closeable {
  /** The files without which work would be graded wrongly, if one could not be unpacked. */
  private static final Pattern SOURCE = Pattern.compile("(?i)(\\.(c|h|bf|md|mk|sh)|makefile)$");

  private static final String PACK_AGAIN = "it must be packed again as a zip";
  private static final String UNKNOWN_METHOD =
      "is compressed by a method that the grader lacks; " + PACK_AGAIN;
  private static final int MAX_DECODER_KB = 128 * 1024;
  private static final int CHUNK = 1 << 16;

  private final ArchiveNode root = new ArchiveNode("");
  private final Deque<Closeable> resources = new ArrayDeque<>();

  private Archive() {}

  /** Opens an archive of at most this size, measured after decompression. */
  static Archive open(Node file, long maxBytes) throws IOException, Refusal {
    Archive archive = new Archive();
    try {
      archive.read(file, maxBytes);
      return archive;
    } catch (Refusal | MachineFault e) {
      archive.close();
      throw e;
    } catch (IOException | RuntimeException e) {
      archive.close();
      throw new Refusal(file.name() + " " + causeOf(e));
    }
  }

  private static String causeOf(Exception e) {
    if (e instanceof PasswordRequiredException) {
      return "is encrypted; it must be packed again without a password";
    }
    if (e instanceof MemoryLimitException || e instanceof org.tukaani.xz.MemoryLimitException) {
      return "needs over " + (MAX_DECODER_KB >> 10) + " MB of memory to unpack; " + PACK_AGAIN;
    }
    // The library has no type for this.
    return String.valueOf(e.getMessage()).startsWith("Unsupported compression method")
        ? UNKNOWN_METHOD
        : "is not a readable zip, 7z or tar archive";
  }

  Node root() {
    return root;
  }

  /** Goes by the first bytes, since students do rename archives. */
  private void read(Node file, long maxBytes) throws IOException, Refusal {
    try (InputStream in = new BufferedInputStream(file.open())) {
      in.mark(2);
      int magic = in.read() << 8 | in.read();
      in.reset();
      switch (magic) {
        case 'P' << 8 | 'K' -> readZip(seekable(in, file, maxBytes));
        case '7' << 8 | 'z' -> readSevenZip(seekable(in, file, maxBytes), file, maxBytes);
        case 0x1F8B -> readTar(spool(new GZIPInputStream(in), file, maxBytes));
        case 'B' << 8 | 'Z' ->
            readTar(spool(new BZip2CompressorInputStream(in, true), file, maxBytes));
        case 0xFD << 8 | '7' ->
            readTar(spool(new XZInputStream(in, MAX_DECODER_KB), file, maxBytes));
        default -> readTar(spool(in, file, maxBytes));
      }
    }
  }

  private FileChannel seekable(InputStream in, Node file, long maxBytes)
      throws IOException, Refusal {
    return file instanceof DiskNode onDisk
        ? FileChannel.open(onDisk.path())
        : spool(in, file, maxBytes);
  }

  /** Its entries are compressed as one, so they are unpacked once, end to end. */
  private void readSevenZip(FileChannel channel, Node file, long maxBytes)
      throws IOException, Refusal {
    try (channel;
        SevenZFile sevenZip =
            SevenZFile.builder()
                .setSeekableByteChannel(channel)
                .setMaxMemoryLimitKiB(MAX_DECODER_KB)
                .get()) {
      FileChannel unpacked = spool(InputStream.nullInputStream(), file, maxBytes);
      boolean inBcj2Block = false;
      for (SevenZArchiveEntry entry : sevenZip.getEntries()) {
        String name = Objects.requireNonNullElse(entry.getName(), "unnamed");
        if (!entry.hasStream()) {
          root.addEmpty(name, entry.isDirectory() ? Node.Kind.FOLDER : Node.Kind.FILE);
          continue;
        }
        try {
          long start = unpacked.size();
          long size =
              append(sevenZip.getInputStream(entry), unpacked, file, maxBytes).size() - start;
          root.add(
              name,
              Node.Kind.FILE,
              () -> new BoundedSeekableByteChannelInputStream(start, size, unpacked));
          inBcj2Block = false;
        } catch (IOException | RuntimeException e) {
          // At its highest level, 7-Zip packs programs apart with a filter that the library lacks,
          // and we need none of them. Only a block's first entry fails in words that say so.
          inBcj2Block |= String.valueOf(e.getMessage()).startsWith("Multi input/output");
          if (!inBcj2Block || e instanceof MachineFault) {
            throw e;
          }
          if (SOURCE.matcher(name).find() || ArchiveNames.isArchive(name)) {
            throw new Refusal(file.name() + " " + UNKNOWN_METHOD);
          }
          root.addEmpty(name, Node.Kind.OTHER);
        }
      }
    }
  }

  /** Copies to a file that is unlinked at once, so that not even a kill leaves it behind. */
  private FileChannel spool(InputStream in, Node file, long maxBytes) throws IOException, Refusal {
    FileChannel channel;
    try {
      Path path = Files.createTempFile(TemporaryFolder.path(), "monty", null);
      channel =
          FileChannel.open(
              path,
              StandardOpenOption.READ,
              StandardOpenOption.WRITE,
              StandardOpenOption.DELETE_ON_CLOSE);
    } catch (IOException e) {
      throw cannotSpool(e);
    }
    resources.push(channel);
    return append(in, channel, file, maxBytes).position(0);
  }

  private static FileChannel append(InputStream in, FileChannel channel, Node file, long maxBytes)
      throws IOException, Refusal {
    OutputStream out = Channels.newOutputStream(channel);
    for (byte[] chunk = in.readNBytes(CHUNK); chunk.length > 0; chunk = in.readNBytes(CHUNK)) {
      try {
        out.write(chunk);
      } catch (IOException e) {
        throw cannotSpool(e);
      }
      if (channel.size() > maxBytes) {
        throw new Refusal(file.name() + " is larger than the limit of " + (maxBytes >> 20) + " MB");
      }
    }
    return channel;
  }

  private static MachineFault cannotSpool(IOException e) {
    return new MachineFault(
        "cannot write to the temporary folder: " + Words.reason(e) + TemporaryFolder.advice(), e);
  }

  private void readZip(FileChannel channel) throws IOException {
    resources.push(channel);
    ZipFile zip = ZipFile.builder().setSeekableByteChannel(channel).get();
    resources.push(zip);
    for (ZipArchiveEntry entry : Collections.list(zip.getEntries())) {
      // Zips rarely say how their names are encoded. What is not UTF-8 is the format's own default.
      boolean legacy =
          entry.getNameSource() == ZipArchiveEntry.NameSource.NAME
              && !SavedText.isUtf8(entry.getRawName());
      String name =
          legacy ? new String(entry.getRawName(), Charset.forName("IBM437")) : entry.getName();
      if (entry.getGeneralPurposeBit().usesEncryption()) {
        throw new PasswordRequiredException(name);
      } else if (entry.isDirectory()) {
        root.addEmpty(name, Node.Kind.FOLDER);
      } else {
        root.add(
            name,
            entry.isUnixSymlink() ? Node.Kind.LINK : Node.Kind.FILE,
            () -> zip.getInputStream(entry));
      }
    }
  }

  private void readTar(FileChannel channel) throws IOException {
    TarFile tar = new TarFile(channel, 10_240, 512, "ISO-8859-1", true);
    resources.push(tar);
    if (tar.getEntries().isEmpty()) {
      throw new EOFException();
    }
    for (TarArchiveEntry entry : tar.getEntries()) {
      if (entry.isDirectory()) {
        root.addEmpty(tarName(entry.getName()), Node.Kind.FOLDER);
      } else if (entry.isSymbolicLink()) {
        root.add(
            tarName(entry.getName()),
            Node.Kind.LINK,
            () -> new ByteArrayInputStream(tarName(entry.getLinkName()).getBytes(UTF_8)));
      } else if (entry.isFile() && !entry.isLink()) {
        root.add(tarName(entry.getName()), Node.Kind.FILE, () -> tar.getInputStream(entry));
      }
    }
  }

  /** A plain header's name is bytes, read here one to a character. An extended one's is decoded. */
  private static String tarName(String name) {
    return name.chars().allMatch(c -> c <= 0xFF) ? SavedText.name(name.getBytes(ISO_8859_1)) : name;
  }

  @Override
  public void close() throws IOException {
    for (Closeable resource : resources) {
      resource.close();
    }
  }
}
