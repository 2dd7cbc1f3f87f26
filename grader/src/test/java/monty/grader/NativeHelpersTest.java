package monty.grader;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.io.InputStream;
import java.util.List;
import java.util.regex.Pattern;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class NativeHelpersTest {
  /** A library names each version of glibc that it needs, and each feature, as GLIBC_ABI_X. */
  private static final Pattern NEEDED_VERSION = Pattern.compile("\0GLIBC_([^\0]+)");

  @ParameterizedTest
  @ValueSource(strings = {"heap.so", "guard.so", "trace.so"})
  void aLibraryLoadsOnGlibc227(String library) throws IOException {
    String platform = System.getProperty("os.name") + "-" + System.getProperty("os.arch");
    try (InputStream in = getClass().getResourceAsStream("/native/" + platform + "/" + library)) {
      Tools.require(in != null, "the libraries are built only with glibc");
      List<String> versions =
          NEEDED_VERSION
              .matcher(new String(in.readAllBytes(), ISO_8859_1))
              .results()
              .map(found -> found.group(1))
              .toList();

      assertThat(versions)
          .isNotEmpty()
          .allMatch(version -> version.matches("2\\.(1?[0-9]|2[0-7])(\\.[0-9]+)?"));
    }
  }
}
