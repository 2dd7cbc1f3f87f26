package monty.grader.suite;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import monty.grader.result.Behaviour;
import monty.grader.text.BadInput;
import monty.grader.text.SavedText;
import monty.grader.text.Warnings;
import org.jspecify.annotations.Nullable;

/** Reads cases from their files. */
final class CaseReader {
  private static final int MAX_FILE_MB = 64;
  private static final int MAX_SUITE_MB = 256;
  private static final byte[] EMPTY = {};

  private final SuiteSettings settings;
  private final Warnings warnings;
  private final Map<String, Behaviours> behaviours = new HashMap<>();
  private long totalBytes;

  /** The expected files that are taken to mean something other than their bytes. */
  final List<Path> readLoosely = new ArrayList<>();

  CaseReader(SuiteSettings settings, Warnings warnings) {
    this.warnings = warnings;
    this.settings = settings;
    settings.tasks().forEach(task -> behaviours.put(task.id(), new Behaviours(task)));
  }

  /** Reads everything but the expected results. */
  Case readScript(SuitePart part, CaseFiles files) {
    Path path = files.script();
    String id = part.prefix() + files.id();
    byte[] saved = read(path);
    Set<Case.Flag> flags = part.settings().flagsOf(files.id());
    byte[] script = flags.contains(Case.Flag.BYTE_EXACT) ? saved : SavedText.clean(saved);
    warnIfSuspect(path, script);
    String name = path.getFileName().toString();
    Path argumentsFile = files.get(CaseFiles.Role.ARGUMENTS);
    List<String> arguments = List.of(name);
    Map<String, byte[]> folder = Map.of(name, script);
    if (argumentsFile != null) {
      arguments = readArguments(argumentsFile);
      folder = new TreeMap<>(folder);
      for (String argument : arguments) {
        if (!argument.contains("/") && Files.isRegularFile(path.resolveSibling(argument))) {
          folder.computeIfAbsent(argument, other -> read(path.resolveSibling(other)));
        }
      }
    }
    String task = settings.taskOf(id);
    Optional<Behaviour> own = Optional.ofNullable(behaviours.get(task)).flatMap(all -> all.of(id));
    List<String> names = own.stream().map(Behaviour::name).toList();
    return new Case(id, files.location(), task, names, script, arguments, folder, null, flags);
  }

  Case readCase(SuitePart part, CaseFiles files, boolean strict) {
    Case script = readScript(part, files);
    Path stdoutFile = files.get(CaseFiles.Role.STDOUT);
    Path stderrFile = files.get(CaseFiles.Role.STDERR);
    Path exitFile = files.get(CaseFiles.Role.EXIT);
    if (stdoutFile == null && stderrFile == null && exitFile == null) {
      return script;
    }
    byte[] stdout = stdoutFile == null ? EMPTY : read(stdoutFile);
    byte[] stderr = stderrFile == null ? EMPTY : read(stderrFile);
    Integer exitCode = exitFile == null ? null : readExitCode(exitFile);
    Expected saved = expected(stdout, stderr, exitCode);
    if (strict || script.flags().contains(Case.Flag.BYTE_EXACT)) {
      return script.expecting(saved);
    }
    SavedOutput meant = new SavedOutput(stdout, stderr, script);
    review(stdoutFile, stdout, meant.stdout);
    review(stderrFile, stderr, meant.stderr);
    Expected loose = expected(meant.stdout, meant.stderr, exitCode);
    if (loose.matches(stdout, stderr, saved.exitCode())) {
      return script.expecting(saved);
    }
    // Each stream may be as its file has it, unless one file has both.
    List<Expected> asSaved =
        meant.joined
            ? List.of(saved)
            : List.of(
                saved,
                expected(stdout, meant.stderr, exitCode),
                expected(meant.stdout, stderr, exitCode));
    return script.expecting(new Expected(meant.stdout, meant.stderr, loose.exitCode(), asSaved));
  }

  private static Expected expected(byte[] stdout, byte[] stderr, @Nullable Integer exitCode) {
    return new Expected(stdout, stderr, exitCode != null ? exitCode : stderr.length > 0 ? 1 : 0);
  }

  private void review(@Nullable Path file, byte[] saved, byte[] meant) {
    if (file != null) {
      warnIfSuspect(file, meant);
      if (!Arrays.equals(saved, meant)) {
        readLoosely.add(file);
      }
    }
  }

  private void warnIfSuspect(Path file, byte[] bytes) {
    SuspectFiles.in(bytes)
        .ifPresent(doubt -> warnings.add(doubt, file + ": " + doubt + "; it is used as written"));
  }

  private List<String> readArguments(Path file) {
    String text = SavedText.text(read(file));
    if (text.contains("\0")) {
      throw new BadInput(file, "an argument cannot hold a NUL byte");
    }
    return text.lines().toList();
  }

  private int readExitCode(Path file) {
    String text = SavedText.text(read(file)).strip();
    if (!text.matches("[0-9]{1,3}") || Integer.parseInt(text) > 255) {
      throw new BadInput(file, "an exit file must hold one number from 0 to 255");
    }
    return Integer.parseInt(text);
  }

  private byte[] read(Path file) {
    byte[] bytes = SavedText.readAtMost(file, MAX_FILE_MB);
    totalBytes += bytes.length;
    if (totalBytes > MAX_SUITE_MB << 20) {
      throw new BadInput(
          file, "with this file the suite passes its limit of " + MAX_SUITE_MB + " MB");
    }
    return bytes;
  }
}
