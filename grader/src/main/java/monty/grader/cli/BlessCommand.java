package monty.grader.cli;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import monty.grader.check.Reference;
import monty.grader.execution.Ending;
import monty.grader.execution.Limits;
import monty.grader.execution.Outcome;
import monty.grader.run.Kinds;
import monty.grader.suite.Case;
import monty.grader.suite.CaseFiles;
import monty.grader.suite.Expected;
import monty.grader.suite.SuiteFolder;
import monty.grader.text.AtomicFile;
import monty.grader.text.BadInput;
import monty.grader.text.MachineFault;
import monty.grader.text.Words;

/** {@code grader bless}. */
final class BlessCommand implements Command {
  @Override
  public String name() {
    return "bless";
  }

  @Override
  public String syntax() {
    return "SUITE [OPTION...]";
  }

  @Override
  public String summary() {
    return "Writes the reference's results as a suite's expected files.";
  }

  @Override
  public List<Flag> flags() {
    return List.of(Flag.FILTER, Flag.OUTPUT_LIMIT);
  }

  @Override
  public ExitCode run(Arguments arguments, Console console) {
    SuiteFolder folder =
        new SuiteFolder(arguments.paths(1, 1).get(0), arguments.filter(), Kinds.OF_TASKS);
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
      for (Map.Entry<Path, byte[]> file : script.getKey().recording(expected).entrySet()) {
        if (writeIfChanged(file.getKey(), file.getValue())) {
          console.line("wrote " + file.getKey());
          written++;
        }
      }
    }
    console.line(
        Words.count(scripts.size(), "case")
            + " blessed; "
            + Words.count(written, "file")
            + " written");
    return ExitCode.SUCCESS;
  }

  static boolean writeIfChanged(Path file, byte[] bytes) {
    try {
      if (Files.isRegularFile(file)
          && Files.size(file) == bytes.length
          && Arrays.equals(Files.readAllBytes(file), bytes)) {
        return false;
      }
      AtomicFile.write(file, bytes);
      return true;
    } catch (IOException e) {
      throw new MachineFault("cannot write " + file + ": " + Words.reason(e), e);
    }
  }
}
