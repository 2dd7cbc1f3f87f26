package monty.grader.cli;

import java.nio.file.Path;
import java.time.DateTimeException;
import java.time.Instant;
import java.time.ZoneId;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.regex.PatternSyntaxException;
import monty.grader.execution.Limits;
import monty.grader.gradebook.Roster;
import monty.grader.intake.git.Deadline;
import monty.grader.result.PassRule;
import monty.grader.result.Shard;
import monty.grader.run.Executable;
import monty.grader.suite.Glob;
import monty.grader.suite.Range;
import monty.grader.suite.Selection;
import monty.grader.suite.SuiteSettings;
import monty.grader.text.BadInput;

/** Turns the text of options into what the rest of the grader takes. */
final class OptionValues {
  private static final Range JOBS = new Range(1, 1024, true);
  private static final Pattern SHARD = Pattern.compile("([0-9]{1,6})/([0-9]{1,6})");

  private OptionValues() {}

  /** Returns the program that {@code --binary} or a command names, if one does. */
  static Optional<Executable> executable(Arguments arguments, Console console) {
    Optional<Executable> program =
        arguments.program.isEmpty()
            ? arguments.path(Flag.BINARY).map(Executable::of)
            : Optional.of(Executable.ofCommand(arguments.program));
    program.flatMap(Executable::staleness).ifPresent(console::warning);
    return program;
  }

  /** A command also gets the user's PATH, to find what it starts in turn. */
  static Map<String, String> variables(Arguments arguments) {
    Map<String, String> variables = new TreeMap<>();
    if (!arguments.program.isEmpty()) {
      variables.put("PATH", System.getenv().getOrDefault("PATH", ""));
    }
    for (String value : arguments.values(Flag.ENV)) {
      int equals = value.indexOf('=');
      if (equals < 1) {
        throw Arguments.wrong(Flag.ENV, "NAME=VALUE", value);
      }
      variables.put(value.substring(0, equals), value.substring(equals + 1));
    }
    return variables;
  }

  static Roster roster(Arguments arguments, List<String> warnings) {
    return arguments.path(Flag.ROSTER).map(file -> Roster.read(file, warnings)).orElse(Roster.NONE);
  }

  /** Reads the deadline, and says how it was understood. */
  static Optional<Deadline> deadline(Arguments arguments, Console console) {
    if (!arguments.has(Flag.DEADLINE)) {
      return Optional.empty();
    }
    String value = arguments.text(Flag.DEADLINE).orElseThrow();
    Deadline deadline;
    try {
      deadline = Deadline.parse(value, ZoneId.systemDefault());
    } catch (DateTimeException e) {
      throw new BadInput(
          Flag.DEADLINE + " must be a time such as 2026-03-01T23:59+01:00, not '" + value + "'", e);
    }
    console.line("Deadline: " + deadline + ", in the time zone " + deadline.zoneName());
    if (deadline.time().toInstant().isAfter(Instant.now())) {
      console.warning("the deadline has not passed yet");
    }
    return Optional.of(deadline);
  }

  static int jobs(Arguments arguments) {
    return (int) arguments.number(Flag.JOBS, JOBS, Runtime.getRuntime().availableProcessors());
  }

  static PassRule passRule(Arguments arguments, PassRule usual) {
    return arguments.has(Flag.FAIL_UNDER)
        ? usual.failingUnder(arguments.number(Flag.FAIL_UNDER, new Range(0, 100, false), 100))
        : usual;
  }

  static Limits limits(Arguments arguments, SuiteSettings.CaseLimits usual) {
    return Limits.of(
        arguments.number(Flag.TIMEOUT, Range.TIMEOUT_SECONDS, usual.timeoutSeconds()),
        (int) arguments.number(Flag.MEMORY_LIMIT, Range.MEMORY_MB, usual.memoryMb()),
        (int) arguments.number(Flag.OUTPUT_LIMIT, Range.OUTPUT_KB, usual.outputKb()));
  }

  static Selection selection(Arguments arguments, List<Path> paths) {
    return new Selection(
        paths, patterns(arguments, Flag.FILTER), patterns(arguments, Flag.EXCLUDE));
  }

  private static List<Glob> patterns(Arguments arguments, Flag flag) {
    try {
      return arguments.values(flag).stream().map(Glob::new).toList();
    } catch (PatternSyntaxException e) {
      throw new BadInput(flag + " is not a pattern: " + e.getDescription(), e);
    }
  }

  static Shard shard(Arguments arguments) {
    String value = arguments.text(Flag.SHARD).orElse("1/1");
    Matcher parts = SHARD.matcher(value);
    Shard shard =
        parts.matches()
            ? new Shard(Integer.parseInt(parts.group(1)), Integer.parseInt(parts.group(2)))
            : new Shard(0, 0);
    if (shard.index() < 1 || shard.index() > shard.count()) {
      throw Arguments.wrong(Flag.SHARD, "I/N, with I from 1 to N", value);
    }
    return shard;
  }
}
