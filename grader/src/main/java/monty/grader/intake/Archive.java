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
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.regex.Pattern;
import java.util.zip.GZIPInputStream;
import monty.grader.text.MachineFault;
import monty.grader.text.Refusal;
import monty.grader.text.SavedText;
import monty.grader.text.TemporaryFolder;
import monty.grader.text.Words;
import org.apache.commons.compress.archivers.sevenz.SevenZArchiveEntry;
import org.apache.commons.compress.archivers.sevenz.SevenZFile;
import org.apache.commons.compress.archivers.tar.TarArchiveEntry;
import org.apache.commons.compress.archivers.tar.TarFile;
import org.apache.commons.compress.archivers.zip.ZipArchiveEntry;
import org.apache.commons.compress.archivers.zip.ZipFile;
import org.apache.commons.compress.compressors.bzip2.BZip2CompressorInputStream;
import org.apache.commons.compress.utils.BoundedSeekableByteChannelInputStream;
import org.apache.commons.io.function.IOSupplier;
import org.tukaani.xz.XZInputStream;

/** A zip, 7z or tar file, seen as a tree of nodes. Entries are read only when they are opened. */
final class Archive implements Closeable {
  /** Some cannot be opened, but are still someone's work, and are refused by name. */
  private static final Pattern EXTENSION =
      Pattern.compile(
          "(?i)\\.(zipx?|7z|rar|tar|t[gx]z|tbz2?|tzst|(tar\\.)?(gz|xz|bz2|zst|lz|lzma|z))$");

  private static final int MAX_DECODER_KB = 128 * 1024;
  private static final int CHUNK = 1 << 16;
  private static final int MAX_LINK_BYTES = 4096;

  private final Entry root = new Entry("");
  private final Deque<Closeable> resources = new ArrayDeque<>();

  private Archive() {}

  static boolean isArchive(String name) {
    return EXTENSION.matcher(name).find();
  }

  static String withoutExtension(String name) {
    return EXTENSION.matcher(name).replaceFirst("");
  }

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
      throw new Refusal(file.name() + " is not a readable zip, 7z or tar archive");
    }
  }

  /** Whether this is an archive's folder with no file anywhere below it. */
  static boolean isEmptyFolder(Node node) {
    return node instanceof Entry entry && !entry.holdsAFile;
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
      for (SevenZArchiveEntry entry; (entry = sevenZip.getNextEntry()) != null; ) {
        if (entry.isDirectory() && entry.getName() != null) {
          addFolder(entry.getName());
        } else if (entry.getName() != null) {
          long start = unpacked.size();
          long size =
              append(sevenZip.getInputStream(entry), unpacked, file, maxBytes).size() - start;
          add(
              entry.getName(),
              Node.Kind.FILE,
              () -> new BoundedSeekableByteChannelInputStream(start, size, unpacked));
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
      if (entry.isDirectory()) {
        addFolder(name);
      } else {
        add(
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
        addFolder(tarName(entry.getName()));
      } else if (entry.isSymbolicLink()) {
        add(
            tarName(entry.getName()),
            Node.Kind.LINK,
            () -> new ByteArrayInputStream(tarName(entry.getLinkName()).getBytes(UTF_8)));
      } else if (entry.isFile() && !entry.isLink()) {
        add(tarName(entry.getName()), Node.Kind.FILE, () -> tar.getInputStream(entry));
      }
    }
  }

  /** A plain header's name is bytes, read here one to a character. An extended one's is decoded. */
  private static String tarName(String name) {
    return name.chars().allMatch(c -> c <= 0xFF) ? SavedText.name(name.getBytes(ISO_8859_1)) : name;
  }

  private void addFolder(String path) {
    add(path, Node.Kind.FOLDER, InputStream::nullInputStream);
  }

  /** Leaves out an entry that climbs with "..", and reads an absolute one as relative. */
  private void add(String path, Node.Kind kind, IOSupplier<InputStream> contents) {
    List<String> names = List.of(path.split("[/\\\\]"));
    if (names.contains("..") || path.contains("\0")) {
      return;
    }
    Entry entry = root;
    for (String name : names) {
      if (!name.isEmpty() && !name.equals(".")) {
        entry = entry.children.computeIfAbsent(name, Entry::new);
        entry.holdsAFile |= kind != Node.Kind.FOLDER;
      }
    }
    entry.kind = kind;
    entry.contents = contents;
  }

  @Override
  public void close() throws IOException {
    for (Closeable resource : resources) {
      resource.close();
    }
  }

  private static final class Entry implements Node {
    private final String name;
    private final Map<String, Entry> children = new TreeMap<>();
    private Kind kind = Kind.FOLDER;
    private boolean holdsAFile;
    private IOSupplier<InputStream> contents = InputStream::nullInputStream;

    Entry(String name) {
      this.name = name;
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
}
