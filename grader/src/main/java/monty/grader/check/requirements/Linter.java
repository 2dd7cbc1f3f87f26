package monty.grader.check.requirements;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import monty.grader.build.BuildLog;
import monty.grader.build.BuildTools;
import monty.grader.execution.Ending;
import monty.grader.execution.Outcome;
import monty.grader.execution.Request;
import monty.grader.suite.Yaml;
import monty.grader.text.MachineFault;
import monty.grader.text.SavedText;

/**
 * A teacher's style checker. It sees only copies of the sources, under names of our own, so that
 * nothing in a submission can configure it or reach a shell through it.
 *
 * @param files those of the suite that its command names, by those words
 */
record Linter(List<String> words, Map<String, byte[]> files) {
  private static final int MAX_MB = 32;
  private static final int MAX_TEXT = 160;
  private static final String FOLDER = "linter/";
  private static final Pattern REMARK =
      Pattern.compile("(?m)^(?:\\./)?(source[0-9]+\\.[ch]):([0-9]{1,9}):(?:[0-9]+:)? *(.*)$");
  private static final Pattern TAG =
      Pattern.compile(
          "\\[([^\\]\\s]+)\\](?: \\[[0-9]\\])?$|^(?:ERROR|WARNING|CHECK):([A-Z_0-9]+):");

  /**
   * Reads a command. A word that is a file of the suite, or a full path to a script, is brought
   * along.
   */
  static Linter read(Yaml command, Path suite) {
    List<String> words = List.of(command.text().strip().split("\\s+"));
    Map<String, byte[]> files = new TreeMap<>();
    for (String word : words) {
      if (!word.startsWith("-")
          && !word.matches("/(usr/)?bin/.*")
          && Files.isRegularFile(suite.resolve(word))) {
        files.put(word, SavedText.readAtMost(suite.resolve(word), MAX_MB));
      }
    }
    return new Linter(words, files);
  }

  /**
   * Returns what it says, each remark's text as a place's name.
   *
   * @throws MachineFault if it cannot run
   */
  List<SourceName> run(Map<String, byte[]> sources, BuildTools tools) {
    Map<String, String> realNames = new HashMap<>();
    Map<String, byte[]> copies = new LinkedHashMap<>();
    for (Map.Entry<String, byte[]> source : sources.entrySet()) {
      String path = source.getKey();
      // Some linters stop at an empty file, and call the rest clean.
      if (source.getValue().length > 0) {
        String name = "source" + copies.size() + path.substring(path.length() - ".c".length());
        copies.put(name, source.getValue());
        realNames.put(name, path);
      }
    }
    if (copies.isEmpty()) {
      return List.of();
    }
    Outcome outcome = start(copies, tools);
    String log = BuildTools.log(outcome);
    List<SourceName> remarks = new ArrayList<>();
    for (Matcher found = REMARK.matcher(log); found.find(); ) {
      String file = realNames.get(found.group(1));
      String text = found.group(3).substring(0, Math.min(MAX_TEXT, found.group(3).length()));
      if (file != null) {
        remarks.add(new SourceName(text, file, Integer.parseInt(found.group(2))));
      }
    }
    if (outcome.ending() != Ending.EXITED
        || outcome.code() == 126
        || outcome.code() == 127
        || (remarks.isEmpty() && outcome.code() != 0)) {
      throw cannotRun(BuildLog.firstError(outcome));
    }
    return remarks;
  }

  private Outcome start(Map<String, byte[]> copies, BuildTools tools) {
    files.forEach((word, bytes) -> tools.pool().install(installed(word), bytes));
    List<String> command = new ArrayList<>(words);
    command.replaceAll(word -> files.containsKey(word) ? Request.installed(installed(word)) : word);
    command.addAll(copies.keySet());
    if (tools.sandbox().command(command.get(0)).isEmpty()) {
      throw cannotRun("it is not installed");
    }
    return tools.run(tools.request(command, copies));
  }

  private MachineFault cannotRun(String cause) {
    return new MachineFault("the linter '" + String.join(" ", words) + "' cannot run: " + cause);
  }

  /** Takes a remark's tag, or else its words without the particulars. */
  static String kindOf(String remark) {
    Matcher tag = TAG.matcher(remark);
    return tag.find()
        ? tag.group()
        : remark
            .replaceAll("'[^']*'|\"[^\"]*\"|\\([^)]*\\)|[0-9]+", "")
            .replaceFirst("(function|for) \\w+$", "");
  }

  private static String installed(String word) {
    return FOLDER + Path.of(word).getFileName();
  }
}
