package monty.grader.build;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static java.nio.charset.StandardCharsets.UTF_8;

import java.nio.file.Path;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.stream.Stream;
import monty.grader.execution.Limits;
import monty.grader.execution.Outcome;
import monty.grader.execution.Request;
import monty.grader.suite.BuildRules;

/** Builds by a project's makefile, and finds the program that it makes. */
final class MakeRun {
  private static final String SHIMS = "shims";

  private MakeRun() {}

  /**
   * Puts a script in the place of gcc and cc, so that a makefile gets the ladder's compiler and its
   * flags. -g gives memory bugs their lines.
   */
  static Request request(
      List<String> words, Project project, String folder, BuildRules rules, Toolbox tools) {
    boolean common = rules.ladder().stream().anyMatch(rung -> rung.words().contains("-fcommon"));
    String shim =
        String.join(
            "\n",
            "#!/bin/sh",
            "PATH=${PATH#*:}",
            Compiler.adding(common ? "-g -fcommon" : "-g"),
            tools.compiler(tools.gccFor(rules)).script());
    Stream.of("gcc", "cc")
        .forEach(name -> tools.pool().install(SHIMS + "/" + name, shim.getBytes(UTF_8)));
    String up = folder.equals(".") ? "" : "../".repeat(Path.of(folder).getNameCount());
    List<String> shell =
        List.of(
            "/bin/sh",
            "-c",
            "PATH=$(cd \"$0\" && pwd):$PATH exec \"$@\"",
            up + Request.installed(SHIMS));
    // Every target is made anew, so that no file handed in under its name can pass for it.
    return tools
        .request(words, project.files())
        .under(shell, Limits.BUILD)
        .with("MAKEFLAGS", "B")
        .with(Request.Allowance.RETURN_ELF_FILES);
  }

  /** Intake drops all that is compiled, so any program in the folder has just been made. */
  static byte[] programIn(Outcome outcome) {
    return outcome.elfFiles().entrySet().stream()
        .filter(file -> new Elf(file.getValue()).isProgram())
        .min(
            Comparator.comparing(
                    (Map.Entry<String, byte[]> file) ->
                        file.getKey()
                            .replaceFirst(".*/", "")
                            .toLowerCase(Locale.ROOT)
                            .contains("test"))
                .thenComparing(file -> !new String(file.getValue(), ISO_8859_1).contains("USAGE"))
                .thenComparing(file -> !new String(file.getValue(), ISO_8859_1).contains("pall"))
                .thenComparing(file -> file.getKey().length()))
        .map(Map.Entry::getValue)
        .orElse(new byte[0]);
  }
}
