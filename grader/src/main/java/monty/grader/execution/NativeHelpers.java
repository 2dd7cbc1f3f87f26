package monty.grader.execution;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.net.URISyntaxException;
import java.nio.file.FileSystem;
import java.nio.file.FileSystems;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.nio.file.attribute.PosixFilePermissions;
import java.util.Collection;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.stream.Stream;
import java.util.zip.CRC32;
import monty.grader.text.AtomicFile;
import monty.grader.text.MachineFault;
import monty.grader.text.Resources;

/** The compiled C that the grader needs: from the jar, or else built once into the user's cache. */
final class NativeHelpers {
  static final String SUPERVISOR = "supervisor";

  /** Where the helpers are compiled to, beside their sources. */
  static final String BUILT = "built";

  static final String PLATFORM =
      System.getProperty("os.name") + "-" + System.getProperty("os.arch");

  private static final String SOURCES = "native/source";

  private NativeHelpers() {}

  /** Java and Docker say amd64 where the system says x86_64. */
  static String machine(String architecture) {
    return architecture.equals("amd64") ? "x86_64" : architecture;
  }

  /** Returns a helper from the jar, if the jar was built on this platform. */
  static Optional<byte[]> shipped(String platform, String name) {
    return Resources.find("/native/" + platform + "/" + name);
  }

  static Map<String, byte[]> sources() {
    Map<String, byte[]> sources = new TreeMap<>();
    try {
      Path home =
          Path.of(NativeHelpers.class.getProtectionDomain().getCodeSource().getLocation().toURI());
      try (FileSystem jar = Files.isDirectory(home) ? null : FileSystems.newFileSystem(home)) {
        Path top = jar == null ? home.resolve(SOURCES) : jar.getPath(SOURCES);
        try (Stream<Path> files = Files.walk(top)) {
          for (Path file : files.filter(Files::isRegularFile).toList()) {
            sources.put(top.relativize(file).toString(), Files.readAllBytes(file));
          }
        }
      }
    } catch (IOException | URISyntaxException e) {
      throw new MachineFault("cannot read the C sources from the grader's jar", e);
    }
    return sources;
  }

  /** Returns a helper as a file that can be run here. It is missing if this system lacks it. */
  static Path locate(String name) {
    try {
      Optional<byte[]> shipped = shipped(PLATFORM, name);
      return shipped.isPresent()
          ? unpack(name, shipped.get())
          : compile().resolve(BUILT).resolve(name);
    } catch (IOException e) {
      throw new MachineFault("cannot set up the " + name + ": " + e.getMessage(), e);
    }
  }

  private static Path unpack(String name, byte[] bytes) throws IOException {
    Path cache = CacheFolder.open().path();
    Path file = cache.resolve(name + "-" + checksum(List.of(bytes)));
    if (!Files.isExecutable(file) || Files.size(file) != bytes.length) {
      Path draft = Files.write(Files.createTempFile(cache, name, ".part"), bytes);
      Files.setPosixFilePermissions(draft, PosixFilePermissions.fromString("rwx------"));
      Files.move(draft, file, StandardCopyOption.ATOMIC_MOVE);
    }
    return file;
  }

  private static Path compile() throws IOException {
    Map<String, byte[]> sources = sources();
    Path cache = CacheFolder.open().path();
    Path folder = cache.resolve(PLATFORM + "-" + checksum(sources.values()));
    if (Files.isDirectory(folder)) {
      return folder;
    }
    Path draft = Files.createTempDirectory(cache, "build");
    for (Map.Entry<String, byte[]> source : sources.entrySet()) {
      AtomicFile.write(draft.resolve(source.getKey()), source.getValue());
    }
    Process build =
        new ProcessBuilder("/bin/sh", "build.sh", BUILT)
            .directory(draft.toFile())
            .redirectErrorStream(true)
            .start();
    String log = new String(build.getInputStream().readAllBytes(), UTF_8);
    if (build.onExit().join().exitValue() != 0) {
      throw new IOException("on " + PLATFORM + " it must be compiled with cc, which said: " + log);
    }
    // If the move fails, another grader has just won the race, and ours is as good as theirs.
    return draft.toFile().renameTo(folder.toFile()) ? folder : draft;
  }

  private static String checksum(Collection<byte[]> contents) {
    CRC32 checksum = new CRC32();
    contents.forEach(checksum::update);
    return Long.toHexString(checksum.getValue());
  }
}
