package monty.grader.cli;

import java.io.FileDescriptor;
import java.io.FileOutputStream;
import java.util.List;
import java.util.Locale;
import java.util.concurrent.atomic.AtomicBoolean;
import java.util.stream.Collectors;
import monty.grader.run.RunPlan;
import monty.grader.text.BadInput;
import monty.grader.text.MachineFault;

/** The {@code grader} command. */
public final class Main {
  private static final List<Command> COMMANDS =
      List.of(
          RunCommand.COMMAND,
          BlessCommand.COMMAND,
          FuzzCommand.COMMAND,
          MergeCommand.COMMAND,
          SimilarCommand.COMMAND);

  private Main() {}

  public static void main(String[] words) {
    Locale.setDefault(Locale.ROOT);
    // Our own threads hand their failures back. These are a library's, such as a closed connection.
    Thread.setDefaultUncaughtExceptionHandler(
        (thread, e) -> Diagnostics.note(thread.getName() + " failed", e));
    Console console =
        new Console(
            new FileOutputStream(FileDescriptor.out), new FileOutputStream(FileDescriptor.err));
    System.exit(execute(List.of(words), console).number);
  }

  /** Does all that the command does, apart from exiting. */
  static ExitCode execute(List<String> words, Console console) {
    ExitCode code;
    try {
      code = run(words, console);
    } catch (BadInput e) {
      code = fail(words, console, String.valueOf(e.getMessage()), e, ExitCode.BAD_INPUT);
    } catch (RuntimeException | Error e) {
      code = fail(words, console, MachineFault.describe(e), e, ExitCode.FAULT);
    }
    console.flush();
    return code;
  }

  private static ExitCode run(List<String> words, Console console) {
    String name = words.isEmpty() ? "" : words.get(0);
    for (Command command : COMMANDS) {
      if (command.name().equals(name)) {
        return run(command, words.subList(1, words.size()), console);
      }
    }
    switch (name) {
      case "--version" -> console.line("grader " + RunPlan.version());
      case "--help", "-h", "help" -> Help.overview(COMMANDS).forEach(console::line);
      default -> {
        String names = COMMANDS.stream().map(Command::name).collect(Collectors.joining(", "));
        String what = name.isEmpty() ? "no command" : "unknown command '" + name + "'";
        throw new BadInput(what + "; use one of " + names + ", or --help");
      }
    }
    return ExitCode.SUCCESS;
  }

  private static ExitCode run(Command command, List<String> words, Console console) {
    Arguments arguments = Arguments.parse(command, words);
    if (arguments.has(Flag.HELP)) {
      Help.of(command).forEach(console::line);
      return ExitCode.SUCCESS;
    }
    if (arguments.has(Flag.VERBOSE)) {
      Diagnostics.enable();
    }
    console.warnings(arguments.overridden());
    AtomicBoolean running = new AtomicBoolean(true);
    // In a pipe that is full, the message would keep the process from ending.
    if (console.isTerminal()) {
      String advice =
          arguments.has(Flag.SUBMISSIONS) ? "; add " + Flag.RESUME + " to carry on" : "";
      Runnable onInterrupt =
          () -> {
            if (running.get()) {
              console.error("interrupted" + advice);
            }
          };
      Runtime.getRuntime().addShutdownHook(new Thread(onInterrupt));
    }
    try {
      return command.action().apply(arguments, console);
    } finally {
      running.set(false);
    }
  }

  private static ExitCode fail(
      List<String> words, Console console, String message, Throwable cause, ExitCode code) {
    console.error(message);
    if (words.indexOf(RunCommand.COMMAND.name()) == 0) {
      RunCommand.couldNotStart(words, message, console);
    }
    Diagnostics.note("where it went wrong", cause);
    return code;
  }
}
