package monty.grader.cli;

import java.nio.file.Path;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.function.Function;
import java.util.function.Supplier;
import monty.grader.execution.Sandbox;
import monty.grader.execution.StoppableSandbox;
import monty.grader.output.OutputFilter;
import monty.grader.result.Problem;
import monty.grader.result.Status;
import monty.grader.run.PlainRun;
import monty.grader.run.Recheck;
import monty.grader.run.RunOptions;
import monty.grader.run.RunPlan;
import monty.grader.run.Saves;
import monty.grader.run.Subject;
import monty.grader.run.Summary;
import monty.grader.text.BadInput;
import monty.grader.text.MachineFault;
import monty.grader.text.Words;
import org.jspecify.annotations.Nullable;

/**
 * {@code grader run --watch}. After each save, a round says which of the last problems are fixed,
 * and then makes a plain run. It has a thread of its own, so that the next save can cancel it.
 */
final class Watch {
  private final RunOptions options;
  private final Sandbox sandbox;
  private final Function<Sandbox, Subject> subjects;
  private final Supplier<ReportStep> reportSteps;
  private final Console console;

  /** One round ends before the next starts, so they share these without a lock. */
  private @Nullable RunPlan plan;

  private @Nullable Recheck recheck;

  Watch(
      RunOptions options,
      Sandbox sandbox,
      Function<Sandbox, Subject> subjects,
      Supplier<ReportStep> reportSteps,
      Console console) {
    this.options = options;
    this.sandbox = sandbox;
    this.subjects = subjects;
    this.reportSteps = reportSteps;
    this.console = console;
  }

  /** Goes on until the user ends the process. */
  ExitCode run(List<Path> watched) {
    Saves saves = new Saves(watched, new OutputFilter(options.out()));
    try {
      while (true) {
        StoppableSandbox own = new StoppableSandbox(sandbox);
        Thread round = new Thread(() -> round(own), "round");
        round.start();
        List<String> saved = saves.await().stream().map(Path::toString).toList();
        own.stop();
        round.join();
        console.line("");
        console.line(Console.Style.BOLD, "Saved: " + Words.firstOf(saved, 3));
        console.flush();
      }
    } catch (InterruptedException e) {
      throw new MachineFault("interrupted", e);
    }
  }

  private void round(StoppableSandbox own) {
    try {
      Subject subject = subjects.apply(own);
      if (recheck != null && !recheck.problems.isEmpty()) {
        sayWhatIsFixed(subject, recheck);
      }
      runWhole(subject, own);
    } catch (RuntimeException e) {
      Diagnostics.note("where the round ended", e);
      if (own.isStopped()) {
        return;
      }
      console.error(
          e instanceof BadInput ? String.valueOf(e.getMessage()) : MachineFault.describe(e));
    }
    console.line("Waiting for a save. Ctrl-C ends this.");
    console.flush();
  }

  private void sayWhatIsFixed(Subject subject, Recheck last) {
    Optional<List<Problem>> fixed = last.fixedIn(subject);
    String rest = "It does not build as it did. ";
    if (fixed.isPresent()) {
      fixed.get().forEach(each -> console.line(Console.Style.GOOD, "fixed: " + each.title()));
      int left = last.problems.size() - fixed.get().size();
      rest = left == 0 ? "" : "Still failing: " + Words.count(left, "problem") + ". ";
    }
    console.line(rest + "The whole run follows.");
    console.flush();
  }

  private void runWhole(Subject subject, StoppableSandbox own) {
    ReportStep reports = reportSteps.get();
    Subject keepingThePlan =
        pipeline -> {
          plan = pipeline.plan;
          return subject.prepare(pipeline);
        };
    PlainRun.Publisher unlessCancelled =
        (header, result) -> {
          if (own.isStopped()) {
            throw new MachineFault("the run was cancelled");
          }
          if (result.status() == Status.GRADED) {
            recheck = new Recheck(subject, Objects.requireNonNull(plan), result);
          }
          return reports.publisher().publish(header, result);
        };
    Summary summary =
        PlainRun.start(
            options,
            keepingThePlan,
            () -> unlessCancelled,
            new RunPrinter(console, own::isStopped));
    reports.printProgram(summary);
  }
}
