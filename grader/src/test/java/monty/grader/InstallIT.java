package monty.grader;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

class InstallIT extends LauncherTestBase {
  @Test
  void thePackageRunsReadOnlyThroughALinkAsAnOrdinaryUser() throws Exception {
    Path home = Files.move(work.unpack(), work.path("my monty é"));
    assertThat(home.toFile().list()).contains("bin", "lib", "testcases", "docs", "README.md");
    Files.createDirectory(work.path("links"));
    for (String name : List.of("monty", "grader")) {
      Files.createSymbolicLink(work.path("links/" + name), Path.of("../my monty é/bin/" + name));
    }
    work.write("a.m", "push 1\npall\n");
    work.run("chmod", "-R", "a-w", home).exits(0);
    work.environment.putAll(
        Map.of(
            "PATH", work.path("links") + ":/usr/bin:/bin", "LC_ALL", "C", "HOME", "/nonexistent"));
    try {
      assertThat(work.run(Workspace.asOrdinaryUser("sh", "-c", "monty a.m").toArray()))
          .isEqualTo(new Workspace.Result(0, "1\n", ""));
      work.run(Workspace.asOrdinaryUser("sh", "-c", "grader run my*/testcases").toArray()).exits(0);
    } finally {
      work.run("chmod", "-R", "u+w", home);
    }
  }

  @Test
  void thePackageWithARuntimeNeedsNoJava() throws Exception {
    Path jdk = Path.of(System.getProperty("java.home"));
    Tools.require(Files.exists(jdk.resolve("bin/jlink")), "this Java has no jlink");
    String name = work.unpack().getFileName().toString();
    Files.copy(Workspace.ROOT.resolve("target/" + name + ".tar.gz"), work.path(name + ".tar.gz"));
    work.run(
            "sh",
            Workspace.ROOT.resolve("grader/src/assembly/add-runtime.sh"),
            name + ".tar.gz",
            jdk)
        .exits(0);
    work.shell(
            "rm -r %1$s && tar -xzf %1$s-*.tar.gz && mkdir tools && for each in sh cat gcc as ld objdump addr2line nm readlink; do ln -s /usr/bin/$each tools; done"
                .formatted(name))
        .exits(0);
    work.write("a.m", "push 1\npall\n");
    work.write("mine/monty.c", Fixtures.student("sub-reversed"));
    work.environment.putAll(
        Map.of(
            "PATH",
            work.path(name + "/bin") + ":" + work.path("tools"),
            "JAVA_HOME",
            "/nonexistent"));

    assertThat(work.run(Workspace.asOrdinaryUser("sh", "-c", "monty a.m").toArray()))
        .isEqualTo(new Workspace.Result(0, "1\n", ""));
    String check = "HOME=/nonexistent grader run --source mine --filter 06-sub --verbose";
    assertThat(work.run(Workspace.asOrdinaryUser("sh", "-c", check).toArray()).exits(1).stdout())
        .contains("Look in sub, near monty.c:");
  }

  @Test
  void aMissingOrOldJavaGetsAPlainMessage() throws Exception {
    Path grader = work.unpack().resolve("bin/grader");
    work.write("old/bin/java", "#!/bin/sh\necho 'openjdk version \"11.0.2\"' >&2\n")
        .toFile()
        .setExecutable(true);
    work.environment.put("JAVA_HOME", work.path("old").toString());
    assertThat(work.run(grader, "--version").exits(3).stderr())
        .contains("Java 17 or later", "11.0.2")
        .hasLineCount(1);
    work.environment.putAll(Map.of("JAVA_HOME", "", "PATH", work.path("nothing").toString()));
    assertThat(work.run(grader, "--version").exits(3).stderr())
        .contains("no java on PATH")
        .hasLineCount(1);
  }

  @Test
  void noLinkInThePackagesManualDangles() throws Exception {
    List<Path> pages;
    try (Stream<Path> files = Files.walk(work.unpack())) {
      pages = files.filter(file -> file.toString().endsWith(".md")).toList();
    }
    assertThat(pages).hasSizeGreaterThan(5);
    for (Path page : pages) {
      for (MatchResult link :
          Pattern.compile("]\\((?!https:)([^)#]*)(?:#([^)]*))?\\)")
              .matcher(Files.readString(page))
              .results()
              .toList()) {
        Path target = link.group(1).isEmpty() ? page : page.resolveSibling(link.group(1));
        assertThat(target).as(page.toString()).exists();
        if (link.group(2) != null) {
          assertThat(Files.readString(target))
              .as(page.toString())
              .containsIgnoringCase("# " + link.group(2).replace('-', ' ') + "\n");
        }
      }
    }
  }

  @Test
  void aCloneBuildsQuietlyWhenItsJarIsMissingOrStale() throws Exception {
    Tools.require("mvn");
    work.shell(
            "cd \"${1%/*}/..\" && tar -cf - bin .mvn pom.xml */pom.xml interpreter/src | tar -xf - -C \"$OLDPWD\"")
        .exits(0);
    assertThat(work.run(work.path("bin/monty")))
        .isEqualTo(new Workspace.Result(1, "", "USAGE: monty file\n"));
    String source = "interpreter/src/main/java/monty/ScriptError.java";
    work.write(source, work.read(source).replace("USAGE", "CHANGED"));
    assertThat(work.run(work.path("bin/monty")))
        .isEqualTo(new Workspace.Result(1, "", "CHANGED: monty file\n"));
  }
}
