package monty.grader.check.requirements;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import monty.grader.build.BuildTools;
import monty.grader.build.Builder;
import monty.grader.build.Elf;
import monty.grader.build.SourceSelector;
import monty.grader.check.PreparedSubmission;
import monty.grader.execution.Outcome;
import monty.grader.text.MachineFault;

/** What the compiler says of a project: from its build if it can, and else file by file. */
final class CompilerFacts {
  private static final int WHOLE_BELOW_BYTES = 4 << 20;
  private static final Pattern DECLARATION =
      Pattern.compile("/\\* (.*?):([0-9]{1,9}):[NO]([CF]) \\*/ (static)?.*?(\\w+) \\((?!\\*)");
  private static final Pattern VARIABLE =
      Pattern.compile(
          "(?m)^(\\w+) *\\|[^|]*\\| *(\\w) *\\| *(?:OBJECT|TLS)\\|[^|]*\\|[^|]*\\|\\.t?(?:bss|data)(?!\\.rel\\.ro)\\S* ([^/\\n].*):([1-9][0-9]{0,8})$");

  /** Every function that the project defines, once. */
  final Map<SourceName, Boolean> isStatic = new LinkedHashMap<>();

  final Set<SourceName> prototypes = new HashSet<>();
  final Set<String> called = new HashSet<>();

  /** The files that do not compile. */
  final List<String> failed = new ArrayList<>();

  private final BuildTools tools;
  private final Map<String, byte[]> objects = new TreeMap<>();

  CompilerFacts(PreparedSubmission.Sources sources, String compiler) {
    tools = sources.tools();
    Builder.Result built = sources.built();
    boolean optimised =
        built.build().attempts().stream()
            .anyMatch(
                attempt -> attempt.succeeded() && attempt.command().matches(".* -(O[^0]|s\\b).*"));
    if (built.declarations().length > 0
        && built.declarations().length < WHOLE_BELOW_BYTES
        && !optimised) {
      add(built.program(), built.declarations());
      return;
    }
    // A makefile may optimise, and gcc then makes calloc of a malloc and a memset.
    List<String> words = new ArrayList<>(List.of(compiler, "-O0", "-fno-common"));
    words.addAll(tools.compiler(compiler).reportingFlags());
    for (String file : filesOf(built)) {
      Outcome outcome = SourceSelector.compile(built.project(), file, words, tools);
      if (outcome.succeeded() && outcome.channel().length > 0 && !outcome.elfFiles().isEmpty()) {
        add(outcome.elfFiles().values().iterator().next(), outcome.channel());
      } else {
        failed.add(file);
      }
    }
  }

  /** A makefile does not say which files it took, so all but backups and tests count. */
  static List<String> filesOf(Builder.Result built) {
    return built.byCompiler()
        ? built.sources()
        : Stream.concat(built.sources().stream(), built.project().elsewhere(".c").stream())
            .distinct()
            .toList();
  }

  private void add(byte[] object, byte[] declarations) {
    objects.put(objects.size() + ".o", object);
    new Elf(object)
        .symbols().stream()
            .filter(symbol -> !symbol.defined())
            .forEach(symbol -> called.add(symbol.name().replaceFirst("@.*", "")));
    // Nearly all lines are of the system's headers, which have full paths.
    for (String line : new String(declarations, UTF_8).lines().toList()) {
      Matcher found = DECLARATION.matcher(line);
      if (!line.startsWith("/* /") && found.lookingAt()) {
        String file = found.group(1).replaceFirst("^(\\./+)+", "");
        SourceName place = new SourceName(found.group(5), file, Integer.parseInt(found.group(2)));
        if (found.group(3).equals("F")) {
          isStatic.put(place, found.group(4) != null);
        } else {
          prototypes.add(place);
        }
      }
    }
  }

  /**
   * Returns the variables outside functions that can change. A constant table is none, nor is a
   * static local, whose symbol has a dot. One that a header repeats counts once.
   */
  List<SourceName> globals() {
    if (objects.isEmpty()) {
      return List.of();
    }
    // Unless it is given one, nm loads every plugin, and LLVM's takes ten times as long as the
    // work.
    Stream<String> nm = Stream.of("nm", "--plugin", "/dev/null", "-l", "-f", "sysv");
    Outcome outcome =
        tools.run(tools.request(Stream.concat(nm, objects.keySet().stream()).toList(), objects));
    if (!outcome.succeeded()) {
      String said = BuildTools.log(outcome).lines().findFirst().orElse("");
      throw new MachineFault("nm cannot read the compiled files: " + said);
    }
    Map<String, SourceName> globals = new TreeMap<>();
    for (Matcher found = VARIABLE.matcher(BuildTools.log(outcome)); found.find(); ) {
      SourceName place =
          new SourceName(found.group(1), found.group(3), Integer.parseInt(found.group(4)));
      boolean isStaticOne = Character.isLowerCase(found.group(2).charAt(0));
      globals.putIfAbsent(place.name() + (isStaticOne ? " " + place.at() : ""), place);
    }
    return List.copyOf(globals.values());
  }
}
