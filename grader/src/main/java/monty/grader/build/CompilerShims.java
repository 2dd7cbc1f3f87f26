package monty.grader.build;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import monty.grader.execution.Request;
import monty.grader.suite.BuildRules;

/** Gives a makefile or a script the ladder's {@link Compiler} under the names gcc and cc. */
final class CompilerShims {
  private static final String FOLDER = "shims";

  private CompilerShims() {}

  /** Returns the request with the shims first on its PATH. It must already name its folder. */
  static Request onPathOf(Request request, BuildRules rules, BuildTools tools) {
    boolean common = rules.ladder().stream().anyMatch(rung -> rung.words().contains("-fcommon"));
    String shim =
        String.join(
            "\n",
            "#!/bin/sh",
            "PATH=${PATH#*:}",
            // Debug information gives problems their lines.
            Compiler.adding(Compiler.DEBUG + (common ? " -fcommon" : "")),
            tools.compiler(tools.gccFor(rules)).script());
    Stream.of("gcc", "cc")
        .forEach(name -> tools.pool().install(FOLDER + "/" + name, shim.getBytes(UTF_8)));
    String folder = request.directory();
    String up = folder.equals(".") ? "" : "../".repeat(Path.of(folder).getNameCount());
    String script = "PATH=$(cd \"$0\" && pwd):$PATH exec \"$@\"";
    List<String> shell = List.of("/bin/sh", "-c", script, up + Request.installed(FOLDER));
    return request.under(shell, request.limits());
  }
}
