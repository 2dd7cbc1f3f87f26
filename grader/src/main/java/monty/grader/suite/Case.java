package monty.grader.suite;

import java.io.ByteArrayInputStream;
import java.io.FileNotFoundException;
import java.io.InputStream;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Set;
import monty.grader.text.Keyword;
import org.jspecify.annotations.Nullable;

/**
 * One script with its expected results.
 *
 * @param files what the program's folder holds: the script, and any file that an argument names
 * @param expected null if the reference decides
 * @param behaviours the one of its task that it belongs to, if the task has any
 */
public record Case(
    String id,
    Location location,
    String task,
    List<String> behaviours,
    byte[] script,
    List<String> arguments,
    Map<String, byte[]> files,
    @Nullable Expected expected,
    Set<Flag> flags) {
  /**
   * Where its files are, as the user would type it.
   *
   * @param script null if it belongs to no suite
   * @param expected null unless its results lie apart from the script
   */
  public record Location(@Nullable String script, @Nullable String expected) {
    public static final Location NONE = new Location(null, null);
  }

  /** The keys of {@code suite.yml} that list cases. */
  public enum Flag implements Keyword {
    ADVISORY,
    HIDDEN,
    /** A timeout makes it advisory: it is large, and speed is not a rule. */
    UNTIMED,
    BYTE_EXACT,
    /** It may fail, and must not pass. */
    EXPECTED_FAILURES
  }

  /** A script up to this size takes any program that does not hang a small part of its limit. */
  public static final int SMALL_BYTES = 8192;

  /** Makes a case that belongs to no suite, for the reference to decide. */
  public static Case of(byte[] bytes) {
    return calling("script", List.of("script.m")).withScript(bytes);
  }

  /** Makes such a case that gives the program these arguments, and no file. */
  public static Case calling(String id, List<String> arguments) {
    return new Case(
        id, Location.NONE, "", List.of(), new byte[0], arguments, Map.of(), null, Set.of());
  }

  public boolean advisory() {
    return flags.contains(Flag.ADVISORY);
  }

  public boolean expectedFailure() {
    return flags.contains(Flag.EXPECTED_FAILURES);
  }

  /** Whether it counts towards the score. */
  public boolean required() {
    return !advisory() && !expectedFailure();
  }

  public boolean hidden() {
    return flags.contains(Flag.HIDDEN);
  }

  public boolean isSmall() {
    return script.length <= SMALL_BYTES;
  }

  public boolean untimed() {
    return flags.contains(Flag.UNTIMED);
  }

  /** Returns a case that gives the program another script under the same name. */
  public Case withScript(byte[] bytes) {
    Map<String, byte[]> file = Map.of(arguments.get(0), bytes);
    return new Case(id, location, task, behaviours, bytes, arguments, file, null, flags);
  }

  /** Whether the program is given the script's file, and nothing else. */
  public boolean runsItsScript() {
    return arguments.size() == 1 && Arrays.equals(files.get(arguments.get(0)), script);
  }

  /** Opens a file as the program would, from its own folder. */
  public InputStream open(String name) throws FileNotFoundException {
    byte[] file = files.get(name.startsWith("./") ? name.substring(2) : name);
    if (file == null) {
      throw new FileNotFoundException(name);
    }
    return new ByteArrayInputStream(file);
  }

  Case expecting(Expected results) {
    return new Case(id, location, task, behaviours, script, arguments, files, results, flags);
  }
}
