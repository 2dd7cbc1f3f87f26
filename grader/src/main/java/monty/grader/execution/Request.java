package monty.grader.execution;

import java.util.ArrayList;
import java.util.EnumSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Stream;

/**
 * One command to run in a fresh folder.
 *
 * @param command its first word is a path
 * @param files what the folder holds at the start
 * @param directory the working folder, within the fresh one
 * @param product a file to bring back from the folder, or the empty string
 */
public record Request(
    List<String> command,
    List<String> environment,
    Map<String, byte[]> files,
    String directory,
    String product,
    Limits limits,
    Set<Allowance> allowances) {
  /** The same for every run, because even its size moves a buggy program's stack. */
  private static final List<String> ENVIRONMENT =
      List.of("PATH=/usr/local/bin:/usr/bin:/bin", "LANG=C", "HOME=.", "TMPDIR=.", "PWD=.");

  /** What a run may do beyond the usual. In the order of request.h. */
  public enum Allowance {
    /** Read its own entry in {@code /proc}. */
    OWN_PROC,
    /** Run any of its files, and be told that chmod and touch have worked, though they do not. */
    FILE_MODES,
    /** Have every program and object file in its folder brought back. */
    RETURN_ELF_FILES
  }

  public static Request of(List<String> command, Map<String, byte[]> files, Limits limits) {
    return new Request(command, ENVIRONMENT, files, ".", "", limits, Set.of());
  }

  /** Returns the path by which a run finds a file given to {@link SupervisorPool#install}. */
  public static String installed(String name) {
    return "../tools/" + name;
  }

  /** Sets a variable, in place of any earlier value. */
  public Request with(String variable, String value) {
    List<String> changed = new ArrayList<>(environment);
    changed.removeIf(entry -> entry.startsWith(variable + "="));
    changed.add(variable + "=" + value);
    return new Request(command, changed, files, directory, product, limits, allowances);
  }

  /** Preloads an installed library, after any other. */
  public Request alsoPreloading(String library) {
    return adding("LD_PRELOAD", installed(library));
  }

  /** Adds to the end of a variable that is a list with colons. */
  public Request adding(String variable, String item) {
    String others =
        environment.stream()
            .filter(entry -> entry.startsWith(variable + "="))
            .map(entry -> entry.substring(variable.length() + 1) + ":")
            .findFirst()
            .orElse("");
    return with(variable, others + item);
  }

  public Request with(Allowance allowance) {
    Set<Allowance> more = EnumSet.of(allowance);
    more.addAll(allowances);
    return new Request(command, environment, files, directory, product, limits, more);
  }

  /** Runs the command through another, such as valgrind. */
  public Request under(List<String> wrapper, Limits wider) {
    List<String> wrapped = Stream.concat(wrapper.stream(), command.stream()).toList();
    return new Request(wrapped, environment, files, directory, product, wider, allowances);
  }

  /** Runs in a subfolder, and brings back a file made there. */
  public Request making(String folder, String file) {
    return new Request(
        command, environment, files, folder, folder + "/" + file, limits, allowances);
  }
}
