package monty.grader.cli;

import java.util.List;
import java.util.stream.Stream;
import monty.grader.execution.DockerSandbox;
import monty.grader.text.Keyword;

/** Every option of every command. */
enum Flag implements Keyword {
  BINARY("FILE", "a compiled program"),
  SOURCE("DIR", "one student's sources, which are built first"),
  SUBMISSIONS(
      "DIR_OR_ZIP", "a class, its download, or a CSV of repositories; later ones replace earlier"),
  DEADLINE("TIME", "take each repository's last commit up to then, as 2026-03-01T23:59+01:00"),
  LATE_CREDIT("F", "grade later work too, and add F times what it gains; 1 is the best attempt"),
  OUT("DIR", "where the results go (reports; for fuzz, reports/fuzz)"),
  JOBS("N", "how many programs run at once (the number of processors)"),
  FILTER("GLOB", "only the cases whose id, folder or name matches; may be repeated"),
  EXCLUDE("GLOB", "leave out the cases that match; may be repeated"),
  WATCH("", "after each save, say which problems are fixed, and then run again"),
  LIST("", "print the selected cases, and run nothing"),
  STRICT("", "expected files are bytes; an advisory failure or a leak fails too"),
  REPEAT("N", "run each case N times; one whose results differ is flaky, and fails"),
  FAIL_UNDER("PERCENT", "exit 1 only if a score is lower, and not for every failed case"),
  TIMEOUT("SECONDS", "CPU time for a case (the suite's, or 2)"),
  MEMORY_LIMIT("MB", "memory for a case (the suite's, or 256)"),
  OUTPUT_LIMIT("KB", "each of stdout and stderr (the suite's, or 1024)"),
  ENV("NAME=VALUE", "set this for the program; may be repeated"),
  SANDBOX("MODE", "local, docker or none (local)"),
  IMAGE("NAME", "the image for --sandbox docker (" + DockerSandbox.DEFAULT_IMAGE + ")"),
  HEAP("MODE", "audit, valgrind or off (audit)"),
  FUZZ("RUNS", "also try this many generated scripts; no score changes"),
  RESUME("", "grade only what is missing from --out, or has changed"),
  SHARD("I/N", "grade part I of N, for grader merge to join"),
  ROSTER("FILE", "who is behind each submission: a CSV of submission, student"),
  ADJUST("FILE", "a CSV of penalties, scores, appeals and comments; may be repeated"),
  GRADEBOOK("FILE", "fill in a copy of this export of a gradebook"),
  GRADEBOOK_COLUMN("NAME", "the gradebook's column for the grades"),
  GRADESCOPE("FILE", "write Gradescope's results.json for one submission"),
  CHECK("", "say what would change, change nothing, and exit 1 if anything would"),
  STARTER("DIR", "code given to everyone, which relates nobody; may be repeated"),
  EARLIER("DIR_OR_ZIP", "an earlier class, compared only with this one; may be repeated"),
  SEED("N", "the same seed gives the same scripts (a random one)"),
  RUNS("N", "how many scripts to generate (" + FuzzCommand.DEFAULT_RUNS + ")"),
  VERBOSE("", "write diagnostics to stderr"),
  HELP("", "show this help");

  /** Empty for a switch. */
  final String argument;

  final String description;

  Flag(String argument, String description) {
    this.argument = argument;
    this.description = description;
  }

  /** Whether a later value overrides an earlier one; for --env, one of the same name. */
  boolean takesOneValue() {
    return !argument.isEmpty()
        && !List.of(SUBMISSIONS, FILTER, EXCLUDE, ADJUST, STARTER, EARLIER).contains(this);
  }

  /** Returns these, and those that say how any program is run. */
  static List<Flag> andThoseOfAProgram(Flag... own) {
    return Stream.concat(
            Stream.of(own), Stream.of(JOBS, TIMEOUT, MEMORY_LIMIT, OUTPUT_LIMIT, SANDBOX, IMAGE))
        .toList();
  }

  @Override
  public String toString() {
    return "--" + keyword();
  }
}
