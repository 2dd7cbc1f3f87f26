package monty.grader.build;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import monty.grader.execution.Outcome;
import monty.grader.text.Shell;

/**
 * One of this machine's compilers, made to build as the course's does: gcc 9 on x86-64. Our flags
 * go before a command's own, so that a teacher's or a makefile's choice wins.
 *
 * @param script shell code that runs the compiler on its arguments
 * @param listsFunctions whether it has gcc's {@code -aux-info}, whatever its name
 */
public record Compiler(String script, boolean listsFunctions) {
  /**
   * Defaults that vary: char is unsigned on ARM, gcc 15 speaks C23, where bool is a keyword, and
   * some systems add checks that change what a buggy program does.
   */
  private static final String DEFAULTS =
      "-fsigned-char -std=gnu11 -fno-stack-protector -U_FORTIFY_SOURCE";

  /**
   * With DWARF 5, objdump 2.40 gives the code of an included file the name of the including one.
   */
  public static final String DEBUG = "-gdwarf-4";

  /** Only warnings in gcc 9, but errors in gcc 14 and clang 16, even with -w. */
  private static final String OLD_WARNINGS =
      "implicit-function-declaration implicit-int int-conversion incompatible-pointer-types return-type";

  /** What -Wall and -Wextra have gained in gcc 10 to 16. */
  private static final String NEW_WARNINGS =
      """
      enum-conversion string-compare zero-length-bounds array-parameter mismatched-dealloc
      sizeof-array-div stringop-overread vla-parameter array-compare bidi-chars dangling-pointer
      infinite-recursion use-after-free enum-int-mismatch xor-used-as-pow alloc-size
      calloc-transposed-args header-guard unterminated-string-initialization
      """;

  /**
   * gcc 9 has these, but other versions or systems give them for other code. Only if they stop no
   * build, under gcc 9 too, do all machines agree.
   */
  private static final String VARYING_WARNINGS =
      """
      uninitialized maybe-uninitialized address array-bounds free-nonheap-object nonnull
      stringop-overflow stringop-truncation format-overflow format-truncation format-security
      """;

  /** gcc 16 also counts a variable that is only incremented as unused. Level 1 is the old rule. */
  private static final String OLD_UNUSED_VARIABLE = "-Wunused-but-set-variable=1";

  private static final String OLD_UNUSED_PARAMETER = "-Wunused-but-set-parameter=1";

  /** Many students repeat this after their includes, which is harmless only if the value agrees. */
  private static final String OLD_POSIX = "#include <stdio.h>\n#define _POSIX_C_SOURCE 200809L\n";

  /**
   * glibc 2.43 has moved on to POSIX 2024, and under _GNU_SOURCE to C23, whose strchr keeps a
   * const. All its headers read features.h first, so ours stands before that and sets both back.
   */
  private static final String OLD_FEATURES =
      """
      #include_next <features.h>
      #if _POSIX_C_SOURCE + 0 > 200809L
      #undef _POSIX_C_SOURCE
      #define _POSIX_C_SOURCE 200809L
      #endif
      #if _XOPEN_SOURCE + 0 > 700
      #undef _XOPEN_SOURCE
      #define _XOPEN_SOURCE 700
      #endif
      #if __GLIBC_USE_ISOC23 && __STDC_VERSION__ + 0 <= 201710L
      #undef __GLIBC_USE_ISOC23
      #define __GLIBC_USE_ISOC23 0
      #endif
      """;

  private static final List<String> LIST_FUNCTIONS =
      List.of("-aux-info", "/proc/self/fd/" + Outcome.CHANNEL);

  /** A small file to compile, and the flags to try on it. */
  @SuppressWarnings("ImmutableEnumChecker") // List.of is immutable.
  private enum Question {
    WARNINGS("", List.of("--help=warnings")),
    PERMISSIVE("", List.of("-fpermissive")),
    UNUSED_LEVELS("", List.of(OLD_UNUSED_VARIABLE, OLD_UNUSED_PARAMETER)),
    LATE_POSIX(OLD_POSIX, List.of()),
    FUNCTION_LIST("", LIST_FUNCTIONS);

    private final String prelude;
    private final List<String> flags;

    Question(String prelude, List<String> flags) {
      this.prelude = prelude;
      this.flags = flags;
    }

    Outcome ask(String compiler, BuildTools tools) {
      List<String> words =
          new ArrayList<>(List.of(compiler, "-Werror", "-fsyntax-only", "probe.c"));
      words.addAll(flags);
      return tools.run(
          tools.request(words, Map.of("probe.c", (prelude + "int f(void);\n").getBytes(UTF_8))));
    }
  }

  /** Asks a compiler which flags it knows. Its name and version would not tell. */
  static Compiler probe(String name, BuildTools tools) {
    List<Question> questions = List.of(Question.values());
    List<Outcome> answers = tools.workers().map(questions, each -> each.ask(name, tools));
    Function<Question, Outcome> answer = question -> answers.get(questions.indexOf(question));
    String known = BuildTools.log(answer.apply(Question.WARNINGS));
    Predicate<String> isKnown =
        each -> known.contains(" -W" + each + " ") || known.contains(" -W" + each + "<");
    String lifted = notErrors(words(NEW_WARNINGS + VARYING_WARNINGS).filter(isKnown));
    String lenient =
        notErrors(words(OLD_WARNINGS))
            + (answer.apply(Question.PERMISSIVE).succeeded() ? " -fpermissive" : "");

    List<String> script = new ArrayList<>();
    if (answer.apply(Question.UNUSED_LEVELS).succeeded()) {
      // Each also turns its warning on, so it may only go where that is on already.
      script.add(given("-Wall") + " && " + adding(OLD_UNUSED_VARIABLE));
      script.add(
          given("-Wall") + " && " + given("-Wextra") + " && " + adding(OLD_UNUSED_PARAMETER));
    }
    if (!answer.apply(Question.LATE_POSIX).succeeded()) {
      script.add(
          "[ -s .monty/features.h ] || { mkdir -p .monty; printf %s "
              + Shell.quote(OLD_FEATURES)
              + " >.monty/features.h; }");
      script.add(adding("-isystem .monty"));
    }
    // With -Werror and its warnings on, gcc 9 stops at these too.
    script.add(given("-Werror") + " && ! " + given("-w") + " || " + adding(lenient));
    script.add("exec " + Shell.join(tools.tool(name)) + " " + DEFAULTS + " " + lifted + " \"$@\"");
    return new Compiler(
        String.join("\n", script), answer.apply(Question.FUNCTION_LIST).channel().length > 0);
  }

  /**
   * Returns flags that change no code. They give bugs their lines, spare scratch files, and have
   * gcc list every function on the supervisor's channel.
   */
  public List<String> reportingFlags() {
    List<String> listing = listsFunctions ? LIST_FUNCTIONS : List.of();
    return Stream.concat(Stream.of(DEBUG, "-pipe"), listing.stream()).toList();
  }

  private static Stream<String> words(String text) {
    return Stream.of(text.strip().split("\\s+"));
  }

  private static String notErrors(Stream<String> warnings) {
    return warnings.map(warning -> "-Wno-error=" + warning).collect(Collectors.joining(" "));
  }

  /** Returns a shell test of whether the arguments hold this flag. */
  private static String given(String flag) {
    return "case \" $* \" in *\" " + flag + " \"*) true ;; *) false ;; esac";
  }

  /** Returns a shell command that puts these flags before the arguments. */
  static String adding(String flags) {
    return "set -- " + flags + " \"$@\"";
  }
}
