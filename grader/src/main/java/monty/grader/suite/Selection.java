package monty.grader.suite;

import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import monty.grader.text.Warnings;
import monty.grader.text.Words;

/**
 * The cases that a command is asked for.
 *
 * @param paths folders and scripts
 * @param filter a case need match only one; all do if there is none
 */
public record Selection(List<Path> paths, List<Glob> filter, List<Glob> exclude) {
  public static Selection of(Path path) {
    return new Selection(List.of(path), List.of(), List.of());
  }

  boolean takes(String id) {
    return (filter.isEmpty() || Glob.anyMatches(filter, id)) && !Glob.anyMatches(exclude, id);
  }

  /** Describes it by its patterns, and by those of its paths that are only a part of a suite. */
  List<String> describe(List<Path> parts) {
    String limits =
        (parts.isEmpty() ? "" : " in " + Words.firstOf(parts, 5))
            + (exclude.isEmpty() ? "" : " except " + Words.firstOf(exclude, exclude.size()));
    if (filter.isEmpty()) {
      return limits.isEmpty() ? List.of() : List.of("*" + limits);
    }
    return filter.stream().map(pattern -> pattern + limits).toList();
  }

  /** Names each pattern that matches none of these, as a misspelt one would. */
  void warnOfIdlePatterns(List<String> ids, Warnings warnings) {
    for (Glob pattern : Stream.concat(filter.stream(), exclude.stream()).toList()) {
      if (ids.stream().noneMatch(pattern::matches)) {
        String option = filter.contains(pattern) ? "--filter" : "--exclude";
        warnings.add(option + " '" + pattern + "' matches no case");
      }
    }
  }
}
