package monty.grader.text;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.nio.ByteBuffer;
import java.security.MessageDigest;
import java.security.NoSuchAlgorithmException;
import java.util.HexFormat;
import java.util.Map;
import java.util.TreeMap;

/** A fingerprint of a sequence of values. */
public final class Digest {
  private final MessageDigest digest;

  public Digest() {
    try {
      digest = MessageDigest.getInstance("SHA-256");
    } catch (NoSuchAlgorithmException e) {
      throw new IllegalStateException("every Java runtime has SHA-256", e);
    }
  }

  public Digest add(byte[] bytes) {
    digest.update(ByteBuffer.allocate(Integer.BYTES).putInt(bytes.length).array());
    digest.update(bytes);
    return this;
  }

  public Digest add(String text) {
    return add(text.getBytes(UTF_8));
  }

  public Digest add(Map<String, byte[]> files) {
    add(Integer.toString(files.size()));
    new TreeMap<>(files).forEach((name, bytes) -> add(name).add(bytes));
    return this;
  }

  public String finish() {
    return HexFormat.of().formatHex(digest.digest(), 0, 16);
  }
}
