package monty.grader.execution;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.DataInputStream;
import java.io.DataOutputStream;
import java.io.IOException;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import monty.grader.text.TemporaryFolder;

/**
 * The format of the pipe to the supervisor. Numbers are four bytes, big-endian. Bytes, strings and
 * lists begin with their length. Every frame begins with a letter, as a number.
 *
 * <pre>
 * Y                                  Y what the kernel enforces, the folder's name
 * I name bytes                       (no answer)
 * R limits allowances directory      D ending code cpu stdout stderr channel product
 *   command environment product      ELF files, first denial, whether a count was exceeded
 *   files
 *                                    In place of any answer: F message, or S message for a fault
 *                                    of the scratch disk. The supervisor then exits
 * </pre>
 */
final class Frames {
  private static final int MAX_CHANNEL_BYTES = 4 << 20;
  private static final int MAX_MESSAGE_BYTES = 4096;
  private static final Ending[] ENDINGS = Ending.values();

  private Frames() {}

  static void writeHandshake(DataOutputStream out) throws IOException {
    out.writeInt('Y');
  }

  static void writeInstall(DataOutputStream out, String name, byte[] bytes) throws IOException {
    out.writeInt('I');
    writeString(out, name);
    writeBytes(out, bytes);
  }

  @SuppressWarnings("EnumOrdinal") // The order is shared with request.h.
  static void writeRequest(DataOutputStream out, Request request) throws IOException {
    Limits limits = request.limits();
    out.writeInt('R');
    out.writeInt(limits.cpuMillis());
    out.writeInt(limits.waitMillis());
    out.writeInt(limits.memoryKb());
    out.writeInt(limits.outputBytes());
    out.writeInt(limits.diskBytes());
    out.writeInt(limits.processes());
    out.writeInt(limits.files());
    int allowances = 0;
    for (Request.Allowance allowance : request.allowances()) {
      allowances |= 1 << allowance.ordinal();
    }
    out.writeInt(allowances);
    writeString(out, request.directory());
    writeStrings(out, request.command());
    writeStrings(out, request.environment());
    writeString(out, request.product());
    out.writeInt(request.files().size());
    for (Map.Entry<String, byte[]> file : request.files().entrySet()) {
      writeString(out, file.getKey());
      writeBytes(out, file.getValue());
    }
  }

  static Handshake readHandshake(DataInputStream in) throws IOException {
    expect(in, 'Y');
    return new Handshake(in.readInt(), readText(in));
  }

  static Outcome readOutcome(DataInputStream in, Limits limits) throws IOException {
    expect(in, 'D');
    return new Outcome(
        ENDINGS[readNumber(in, ENDINGS.length - 1)],
        in.readInt(),
        in.readInt(),
        readBytes(in, limits.outputBytes()),
        readBytes(in, limits.outputBytes()),
        readBytes(in, MAX_CHANNEL_BYTES),
        readBytes(in, limits.diskBytes()),
        readFiles(in, limits.diskBytes()),
        new Outcome.Denials(readText(in), in.readInt() != 0));
  }

  private static String readText(DataInputStream in) throws IOException {
    return new String(readBytes(in, MAX_MESSAGE_BYTES), UTF_8);
  }

  /** An empty name ends them. */
  private static Map<String, byte[]> readFiles(DataInputStream in, int most) throws IOException {
    Map<String, byte[]> files = new TreeMap<>();
    byte[] name = readBytes(in, MAX_MESSAGE_BYTES);
    while (name.length > 0) {
      files.put(new String(name, UTF_8), readBytes(in, most));
      name = readBytes(in, MAX_MESSAGE_BYTES);
    }
    return files;
  }

  private static void expect(DataInputStream in, char letter) throws IOException {
    int found = in.readInt();
    if (found == 'F' || found == 'S') {
      throw new IOException(readText(in) + (found == 'S' ? TemporaryFolder.advice() : ""));
    }
    if (found != letter) {
      throw new IOException("its answer is garbled");
    }
  }

  private static int readNumber(DataInputStream in, int most) throws IOException {
    int number = in.readInt();
    if (number < 0 || number > most) {
      throw new IOException("its answer is garbled");
    }
    return number;
  }

  private static byte[] readBytes(DataInputStream in, int most) throws IOException {
    byte[] bytes = new byte[readNumber(in, most)];
    in.readFully(bytes);
    return bytes;
  }

  private static void writeStrings(DataOutputStream out, List<String> strings) throws IOException {
    out.writeInt(strings.size());
    for (String string : strings) {
      writeString(out, string);
    }
  }

  private static void writeString(DataOutputStream out, String string) throws IOException {
    writeBytes(out, string.getBytes(UTF_8));
  }

  private static void writeBytes(DataOutputStream out, byte[] bytes) throws IOException {
    out.writeInt(bytes.length);
    out.write(bytes);
  }
}
