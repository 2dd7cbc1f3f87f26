package monty.grader.intake;

import static java.nio.charset.StandardCharsets.ISO_8859_1;

import java.io.IOException;
import java.io.InputStream;
import java.nio.ByteBuffer;
import java.nio.channels.FileChannel;
import java.nio.charset.Charset;
import java.util.Collections;
import java.util.zip.CRC32;
import monty.grader.text.SavedText;
import org.apache.commons.compress.PasswordRequiredException;
import org.apache.commons.compress.archivers.zip.ZipArchiveEntry;
import org.apache.commons.compress.archivers.zip.ZipFile;
import org.apache.commons.io.input.ChecksumInputStream;

/**
 * Lists a zip. The library alone would check no file's checksum, and take a damaged entry of the
 * index for the last one.
 */
final class ZipReader {
  private static final int NAME_OFFSET = 30;
  private static final String INDEX_MARK = "PK\1\2";

  /** A file's sizes and checksum may follow it. Not even an empty entry fits in so little. */
  private static final int MAX_GAP = 24;

  private ZipReader() {}

  /** Returns the zip, which must stay open while its files are read. */
  static ZipFile list(FileChannel channel, ArchiveNode root) throws IOException {
    ZipFile zip = ZipFile.builder().setSeekableByteChannel(channel).get();
    requireWholeIndex(zip, channel);
    for (ZipArchiveEntry entry : Collections.list(zip.getEntries())) {
      // Zips rarely say how their names are encoded. What is not UTF-8 is the format's own default.
      boolean legacy =
          entry.getNameSource() == ZipArchiveEntry.NameSource.NAME
              && !SavedText.isUtf8(entry.getRawName());
      String name =
          legacy ? new String(entry.getRawName(), Charset.forName("IBM437")) : entry.getName();
      if (entry.getGeneralPurposeBit().usesEncryption()) {
        throw new PasswordRequiredException(name);
      }
      Node.Kind kind = entry.isUnixSymlink() ? Node.Kind.LINK : Node.Kind.FILE;
      root.add(
          name,
          entry.isDirectory()
              ? ArchiveNode.Entry.FOLDER
              : new ArchiveNode.Entry(kind, () -> checked(zip, entry)));
    }
    return zip;
  }

  /** The entries must fill the file up to the index, and each have the name that it gives them. */
  private static void requireWholeIndex(ZipFile zip, FileChannel channel) throws IOException {
    long end = 0;
    for (ZipArchiveEntry entry : Collections.list(zip.getEntriesInPhysicalOrder())) {
      long start = entry.getLocalHeaderOffset();
      String name = new String(entry.getRawName(), ISO_8859_1).replace('\\', '/');
      if (start - end > MAX_GAP
          || !name.equals(textAt(channel, start + NAME_OFFSET, name.length()).replace('\\', '/'))) {
        throw new IOException("its index and its entries disagree");
      }
      end = entry.getDataOffset() + entry.getCompressedSize();
    }
    if (channel.size() - end > NAME_OFFSET
        && !textAt(channel, end, MAX_GAP + INDEX_MARK.length()).contains(INDEX_MARK)) {
      throw new IOException("its index lacks some entries");
    }
  }

  private static String textAt(FileChannel channel, long position, int length) throws IOException {
    ByteBuffer bytes = ByteBuffer.allocate(length);
    channel.read(bytes, position);
    return new String(bytes.array(), ISO_8859_1);
  }

  private static InputStream checked(ZipFile zip, ZipArchiveEntry entry) throws IOException {
    return ChecksumInputStream.builder()
        .setInputStream(zip.getInputStream(entry))
        .setChecksum(new CRC32())
        .setExpectedChecksumValue(entry.getCrc())
        .get();
  }
}
