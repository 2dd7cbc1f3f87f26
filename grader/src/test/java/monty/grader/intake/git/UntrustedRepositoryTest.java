package monty.grader.intake.git;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import com.sun.net.httpserver.HttpServer;
import java.io.IOException;
import java.net.InetAddress;
import java.net.InetSocketAddress;
import java.net.ServerSocket;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.List;
import java.util.Random;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import monty.grader.StudentRepository;
import monty.grader.intake.Submission;
import monty.grader.text.AtomicFile;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;

class UntrustedRepositoryTest extends RepositoryTestBase {
  private StudentRepository ada;

  @BeforeEach
  void begin() throws Exception {
    ada = repository("class/ada");
  }

  private long cachedBytes() throws IOException {
    try (Stream<Path> files = Files.walk(root.resolve("cache"))) {
      return files.filter(Files::isRegularFile).mapToLong(file -> file.toFile().length()).sum();
    }
  }

  @Test
  void attributesNeitherHideNorChangeAFile() throws Exception {
    String code = "/* $Format:%H$ $Id$ */\n";
    ada.write("src/more.c", code).write("src/.gitattributes", "* export-ignore\n");
    ada.write(".gitattributes", "src export-ignore\nmonty.c export-subst ident text eol=crlf\n");
    Files.createSymbolicLink(
        ada.folder.resolve("secret.c"), Files.writeString(root.resolve("secret"), "x"));
    ada.commit("01", code);

    Submission found = only("Ada,class/ada");

    assertThat(found.read()).containsOnlyKeys("monty.c", "src/more.c");
    assertThat(work(found)).isEqualTo(code);
  }

  @Test
  void nothingOfAClonesConfigurationOrOfAnAddressIsRun() throws Exception {
    ada.write(".gitattributes", "* filter=own\n").commit("01", "code");
    Path mark = root.resolve("mark");
    Path script = Files.writeString(root.resolve("script"), "#!/bin/sh\ntouch '" + mark + "'\n");
    assertThat(script.toFile().setExecutable(true)).isTrue();
    for (String key :
        List.of(
            "core.fsmonitor",
            "core.pager",
            "core.alternateRefsCommand",
            "filter.own.smudge",
            "uploadpack.packObjectsHook",
            "tar.tar.command")) {
      ada.git("config", key, script.toString());
    }
    Files.createDirectories(ada.folder.resolve(".git/hooks"));
    Files.createSymbolicLink(ada.folder.resolve(".git/hooks/reference-transaction"), script);

    assertThat(open("class")).map(each -> work(each)).containsExactly("code");
    assertThat(
            list(
                "Bo,ext::"
                    + script
                    + "~Cy,--upload-pack="
                    + script
                    + "~Di,ssh://-oProxyCommand="
                    + script
                    + "/x"))
        .hasSize(3)
        .allMatch(each -> work(each).contains("cannot be fetched"));
    assertThat(mark).doesNotExist();
  }

  @Test
  void aCloneCannotPointAtSomeoneElsesWork() throws Exception {
    ada.commit("01", "Ada's");
    AtomicFile.write(root.resolve("class/bo/.git"), "gitdir: ../ada/.git\n".getBytes(UTF_8));
    Files.createSymbolicLink(
        Files.createDirectory(root.resolve("class/cy")).resolve(".git"),
        ada.folder.resolve(".git"));
    ada.git("clone", "-q", "--shared", ".", "../di");

    repository("class/ed").write(".git/.git", "gitdir: ../../ada/.git\n");

    assertThat(open("class").subList(1, 5))
        .allMatch(each -> work(each).contains("points to files outside itself"));
  }

  @Test
  void aFetchStopsAtTheLimitAndLeavesNothing() throws Exception {
    bounds = new Git.Bounds(1, Duration.ofMinutes(1));
    Random random = new Random(1);
    for (int i = 0; i < 4; i++) {
      byte[] noise = new byte[500_000];
      random.nextBytes(noise);
      Files.write(ada.folder.resolve(i + ".bin"), noise);
    }
    ada.commit("01", "code");

    assertThat(work(only("Ada,class/ada"))).endsWith("it is larger than the limit of 1 MB");
    assertThat(cachedBytes()).isLessThan(10_000);
  }

  @Test
  void soDoesOneThatWouldUnpackALargerFileInMemory() throws Exception {
    bounds = new Git.Bounds(1, Duration.ofMinutes(1));
    ada.commit("01", " ".repeat(2 << 20));

    assertThat(work(only("Ada,class/ada"))).endsWith("it is larger than the limit of 1 MB");
  }

  @Test
  void aTreeOfABillionFilesIsRefused() throws Exception {
    String entry = "100644 blob " + ada.feed("x", "hash-object", "-w", "--stdin");
    for (int depth = 0; depth < 9; depth++) {
      String each = entry;
      entry =
          "040000 tree "
              + ada.feed(
                  IntStream.range(0, 10)
                      .mapToObj(i -> each + "\t" + i + ".c\n")
                      .collect(Collectors.joining()),
                  "mktree");
    }
    ada.git(
        "update-ref",
        "HEAD",
        ada.git("commit-tree", "-m", "Many", entry.substring("040000 tree ".length())));

    assertThat(work(only("Ada,class/ada"))).contains("over the limit of 16 MB");
    assertThat(cachedBytes()).isLessThan(10_000);
  }

  @Test
  void aCommitHasTheLimitsOfAFolder() throws Exception {
    ada.commit("01", " ".repeat(33 << 20));

    assertThat(work(only("Ada,class/ada")))
        .isEqualTo("refused: it is larger than the limit of 32 MB");
  }

  @Test
  void aSecondFetchTakesOnlyWhatIsNew() throws Exception {
    ada.commit("01", "first");
    String blob = ada.git("rev-parse", "HEAD:monty.c");
    only("Ada,class/ada");
    ada.write("more.c", "second").commit("02");
    // Only the cache has the first file now.
    Files.delete(
        ada.folder.resolve(".git/objects/" + blob.substring(0, 2) + "/" + blob.substring(2)));

    assertThat(only("Ada,class/ada").read()).containsOnlyKeys("monty.c", "more.c");
  }

  @Test
  void aServerThatWantsAPasswordIsNotWaitedForAndNoTokenIsShown() throws Exception {
    HttpServer server =
        HttpServer.create(new InetSocketAddress(InetAddress.getLoopbackAddress(), 0), 0);
    server.createContext(
        "/",
        exchange -> {
          exchange.getResponseHeaders().add("WWW-Authenticate", "Basic realm=\"course\"");
          exchange.sendResponseHeaders(401, -1);
          exchange.close();
        });
    server.start();
    try {
      Submission found =
          only("Ada,http://s3cret@127.0.0.1:" + server.getAddress().getPort() + "/monty");

      assertThat(work(found) + found.student())
          .contains("terminal prompts disabled")
          .doesNotContain("s3cret");
    } finally {
      server.stop(0);
    }
  }

  @Test
  void aServerThatSaysNothingIsGivenUp() throws Exception {
    bounds = new Git.Bounds(1, Duration.ofSeconds(2));
    try (ServerSocket silent = new ServerSocket(0, 1, InetAddress.getLoopbackAddress())) {
      assertThat(work(only("Ada,git://127.0.0.1:" + silent.getLocalPort() + "/monty")))
          .contains("git had not finished after");
    }
  }
}
