package monty.grader.cli;

import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import monty.grader.check.Reference;
import monty.grader.execution.Ending;
import monty.grader.execution.Limits;
import monty.grader.execution.Outcome;
import monty.grader.run.CheckKinds;
import monty.grader.suite.Case;
import monty.grader.suite.CaseFiles;
import monty.grader.suite.Expected;
import monty.grader.suite.SuiteFolder;
import monty.grader.text.AtomicFile;
import monty.grader.text.BadInput;
import monty.grader.text.Difference;
import monty.grader.text.MachineFault;
import monty.grader.text.Visible;
import monty.grader.text.Words;

/** {@code grader bless}. */
final class BlessCommand implements Command {
  private static final int QUOTED_BYTES = 80;

  @Override
  public String name() {
    return "bless";
  }

  @Override
  public String syntax() {
    return "(FOLDER | SCRIPT.m)... [OPTION...]";
  }

  @Override
  public String summary() {
    return "Writes the reference's results as a suite's expected files.";
  }

  @Override
  public List<Flag> flags() {
    return List.of(Flag.FILTER, Flag.EXCLUDE, Flag.OUTPUT_LIMIT);
  }

  @Override
  public ExitCode run(Arguments arguments, Console console) {
    SuiteFolder folder =
        new SuiteFolder(
            arguments.selection(arguments.paths(1, Integer.MAX_VALUE)), CheckKinds.OF_TASKS);
    Limits limits = arguments.limits(folder.settings().limits());
    Map<CaseFiles, Case> scripts = folder.readScripts();
    console.warnings(folder.warnings());
    int written = 0;
    for (Map.Entry<CaseFiles, Case> script : scripts.entrySet()) {
      Outcome answer = Reference.answer(script.getValue(), limits);
      if (answer.ending() != Ending.EXITED) {
        throw new BadInput(
            script.getValue().id()
                + ": the reference "
                + answer.ending().describe(limits)
                + "; raise "
                + Flag.OUTPUT_LIMIT);
      }
      Expected expected = new Expected(answer.stdout(), answer.stderr(), answer.code());
      int changed = record(script.getKey().recording(expected), console);
      String complaint = Visible.decode(answer.stderr()).strip();
      if (changed > 0 && complaint.contains(": unknown instruction ")) {
        console.warning(script.getValue().id() + ": is this a typing slip? " + complaint);
      }
      written += changed;
    }
    console.line(
        Words.count(scripts.size(), "case")
            + " blessed; "
            + Words.count(written, "file")
            + " written");
    return ExitCode.SUCCESS;
  }

  /** Says how each file changes, and returns how many did. */
  private static int record(Map<Path, byte[]> files, Console console) {
    List<String> changes = new ArrayList<>();
    files.forEach(
        (file, bytes) -> write(file, bytes).ifPresent(how -> changes.add(file + ": " + how)));
    changes.forEach(change -> console.line("wrote " + change));
    return changes.size();
  }

  /** Returns how the file has changed, if it has. */
  static Optional<String> write(Path file, byte[] bytes) {
    try {
      Optional<String> change = Optional.of("new");
      if (Files.isRegularFile(file)) {
        try (InputStream in = Files.newInputStream(file)) {
          change =
              Difference.between(in.readNBytes(bytes.length + QUOTED_BYTES), bytes)
                  .map(at -> "line " + at.line() + " was " + at.one() + ", now " + at.other());
        }
      }
      if (change.isPresent()) {
        AtomicFile.write(file, bytes);
      }
      return change;
    } catch (IOException e) {
      throw new MachineFault("cannot write " + file + ": " + Words.reason(e), e);
    }
  }
}
