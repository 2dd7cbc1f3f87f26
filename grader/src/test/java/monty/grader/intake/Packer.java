package monty.grader.intake;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.util.Map;
import java.util.zip.CRC32;
import java.util.zip.GZIPOutputStream;
import java.util.zip.ZipEntry;
import java.util.zip.ZipOutputStream;
import org.apache.commons.compress.archivers.sevenz.SevenZArchiveEntry;
import org.apache.commons.compress.archivers.sevenz.SevenZMethod;
import org.apache.commons.compress.archivers.sevenz.SevenZOutputFile;
import org.apache.commons.compress.archivers.tar.TarArchiveEntry;
import org.apache.commons.compress.archivers.tar.TarArchiveOutputStream;
import org.apache.commons.compress.compressors.bzip2.BZip2CompressorOutputStream;
import org.apache.commons.compress.compressors.xz.XZCompressorOutputStream;
import org.apache.commons.compress.utils.SeekableInMemoryByteChannel;

/** Packs files, by their paths, in each format that the grader opens. */
public enum Packer {
  ZIP("zip"),
  STORED_ZIP("zip"),
  TAR("tar"),
  TAR_GZ("tar.gz"),
  TAR_BZ2("tar.bz2"),
  TAR_XZ("tar.xz"),
  SEVEN_ZIP("7z");

  public final String extension;

  Packer(String extension) {
    this.extension = extension;
  }

  public byte[] pack(Map<String, byte[]> files) throws IOException {
    var bytes = new ByteArrayOutputStream();
    switch (this) {
      case ZIP, STORED_ZIP -> zip(files, bytes);
      case TAR -> tar(files, bytes);
      case TAR_GZ -> tar(files, new GZIPOutputStream(bytes));
      case TAR_BZ2 -> tar(files, new BZip2CompressorOutputStream(bytes, 1));
      case TAR_XZ -> tar(files, new XZCompressorOutputStream(bytes, 0));
      case SEVEN_ZIP -> sevenZip(files, bytes);
    }
    return bytes.toByteArray();
  }

  private void zip(Map<String, byte[]> files, OutputStream out) throws IOException {
    try (var zip = new ZipOutputStream(out)) {
      for (var file : files.entrySet()) {
        ZipEntry entry = new ZipEntry(file.getKey());
        entry.setTime(0);
        if (this == STORED_ZIP) {
          CRC32 checksum = new CRC32();
          checksum.update(file.getValue());
          entry.setMethod(ZipEntry.STORED);
          entry.setSize(file.getValue().length);
          entry.setCrc(checksum.getValue());
        }
        zip.putNextEntry(entry);
        zip.write(file.getValue());
      }
    }
  }

  private static void tar(Map<String, byte[]> files, OutputStream out) throws IOException {
    try (var tar = new TarArchiveOutputStream(out, "UTF-8")) {
      tar.setLongFileMode(TarArchiveOutputStream.LONGFILE_GNU);
      for (var file : files.entrySet()) {
        TarArchiveEntry entry = new TarArchiveEntry(file.getKey());
        entry.setSize(file.getValue().length);
        entry.setModTime(0);
        tar.putArchiveEntry(entry);
        tar.write(file.getValue());
        tar.closeArchiveEntry();
      }
    }
  }

  private static void sevenZip(Map<String, byte[]> files, OutputStream out) throws IOException {
    var channel = new SeekableInMemoryByteChannel();
    try (var sevenZip = new SevenZOutputFile(channel)) {
      sevenZip.setContentCompression(SevenZMethod.DEFLATE);
      for (var file : files.entrySet()) {
        SevenZArchiveEntry entry = new SevenZArchiveEntry();
        entry.setName(file.getKey());
        sevenZip.putArchiveEntry(entry);
        sevenZip.write(file.getValue());
        sevenZip.closeArchiveEntry();
      }
      sevenZip.finish();
      out.write(channel.array(), 0, (int) channel.size());
    }
  }
}
