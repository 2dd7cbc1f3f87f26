package monty.grader.intake;

import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.nio.channels.Channels;
import java.nio.channels.FileChannel;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import monty.grader.text.MachineFault;
import monty.grader.text.TemporaryFolder;
import monty.grader.text.Words;
import org.apache.commons.compress.utils.BoundedSeekableByteChannelInputStream;
import org.apache.commons.io.function.IOSupplier;

/**
 * A file for what an archive unpacks to. It is unlinked at once, so that not even a kill leaves it
 * behind.
 */
final class Spool {
  private static final int CHUNK = 1 << 16;

  final FileChannel channel;

  private final long maxBytes;

  /** An archive unpacks to more than it may. */
  static final class TooLarge extends IOException {
    TooLarge(long maxBytes) {
      super("is larger than the limit of " + (maxBytes >> 20) + " MB");
    }
  }

  Spool(long maxBytes) {
    this.maxBytes = maxBytes;
    try {
      Path path = Files.createTempFile(TemporaryFolder.path(), "monty", null);
      channel =
          FileChannel.open(
              path,
              StandardOpenOption.READ,
              StandardOpenOption.WRITE,
              StandardOpenOption.DELETE_ON_CLOSE);
    } catch (IOException e) {
      throw cannotWrite(e);
    }
  }

  /** Copies a stream in. Once all are in, any number of threads may read them back. */
  IOSupplier<InputStream> add(InputStream in) throws IOException {
    long start = channel.size();
    OutputStream out = Channels.newOutputStream(channel);
    for (byte[] chunk = in.readNBytes(CHUNK); chunk.length > 0; chunk = in.readNBytes(CHUNK)) {
      try {
        out.write(chunk);
      } catch (IOException e) {
        throw cannotWrite(e);
      }
      if (channel.size() > maxBytes) {
        throw new TooLarge(maxBytes);
      }
    }
    long size = channel.size() - start;
    return () -> new BoundedSeekableByteChannelInputStream(start, size, channel);
  }

  private static MachineFault cannotWrite(IOException e) {
    return new MachineFault(
        "cannot write to the temporary folder: " + Words.reason(e) + TemporaryFolder.advice(), e);
  }
}
