package monty.grader.intake;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.ByteArrayInputStream;
import java.io.EOFException;
import java.io.IOException;
import java.io.InputStream;
import java.util.HashMap;
import java.util.Map;
import monty.grader.text.SavedText;
import org.apache.commons.compress.archivers.tar.TarArchiveEntry;
import org.apache.commons.compress.archivers.tar.TarArchiveInputStream;
import org.apache.commons.compress.archivers.tar.TarUtils;
import org.jspecify.annotations.Nullable;

/** Unpacks a tar. The library alone would check no header, and take a cut for the end. */
final class TarReader extends TarArchiveInputStream {
  static final int RECORD_BYTES = 512;
  private static final int SUM_OFFSET = 148;

  private boolean sawEndMark;

  TarReader(InputStream in) {
    super(in, RECORD_BYTES, RECORD_BYTES, "ISO-8859-1", true);
  }

  /** Whether a record has a checksum, and the right one. */
  static boolean isHeader(byte[] record) {
    return new String(record, SUM_OFFSET, 8, ISO_8859_1).matches(" *[0-7]+[ \\x00]*")
        && TarUtils.verifyCheckSum(record);
  }

  void unpack(Spool spool, ArchiveNode root) throws IOException {
    // A file with several names is stored under the first, and the others are hard links to that.
    Map<String, ArchiveNode.Entry> stored = new HashMap<>();
    for (TarArchiveEntry header = getNextEntry(); header != null; header = getNextEntry()) {
      ArchiveNode.Entry entry =
          header.isLink() ? stored.get(decoded(header.getLinkName())) : store(header, spool);
      if (entry == null) {
        throw new IOException("a hard link leads nowhere");
      }
      stored.put(decoded(header.getName()), entry);
      root.add(decoded(header.getName()), entry);
    }
    // Reading to the very end also has a compressed tar's checksum checked.
    for (byte[] rest = readRecord(); rest != null; rest = readRecord()) {
      if (!isEOFRecord(rest)) {
        throw new IOException("entries follow its end");
      }
    }
    if (!sawEndMark || stored.isEmpty()) {
      throw new EOFException();
    }
  }

  private ArchiveNode.Entry store(TarArchiveEntry header, Spool spool) throws IOException {
    if (header.isDirectory()) {
      return ArchiveNode.Entry.FOLDER;
    }
    if (header.isSymbolicLink()) {
      byte[] target = decoded(header.getLinkName()).getBytes(UTF_8);
      return new ArchiveNode.Entry(Node.Kind.LINK, () -> new ByteArrayInputStream(target));
    }
    return header.isFIFO() || header.isCharacterDevice() || header.isBlockDevice()
        ? ArchiveNode.Entry.OTHER
        : new ArchiveNode.Entry(Node.Kind.FILE, spool.add(this));
  }

  @Override
  protected byte @Nullable [] readRecord() throws IOException {
    byte[] header = super.readRecord();
    // The map of a sparse file goes on in records that have no checksum.
    boolean inSparseMap = getCurrentEntry() != null && getCurrentEntry().isExtended();
    if (isEOFRecord(header)) {
      sawEndMark |= header != null;
    } else if (!inSparseMap && !isHeader(header)) {
      throw new IOException("a header has the wrong checksum");
    }
    return header;
  }

  /** A plain header's name is bytes, read here one to a character. An extended one's is decoded. */
  private static String decoded(String name) {
    return name.chars().allMatch(c -> c <= 0xFF) ? SavedText.name(name.getBytes(ISO_8859_1)) : name;
  }
}
