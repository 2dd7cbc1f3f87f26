package monty.grader.result;

import com.fasterxml.jackson.annotation.JsonInclude;
import java.util.List;
import java.util.function.Function;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/**
 * What built and ran the work.
 *
 * @param compiler the first line of its {@code --version}; null if nothing was compiled
 * @param machine the kind of processor, such as {@code x86_64}
 * @param warnings what could not be checked with it
 * @param randomAddresses whether the machine would not give programs the same addresses in each run
 */
public record Toolchain(
    @Nullable String compiler,
    String libc,
    String machine,
    String sandbox,
    List<String> warnings,
    @JsonInclude(JsonInclude.Include.NON_DEFAULT) boolean randomAddresses) {
  /** Names all that the shards of one run had, since they may have run on unlike machines. */
  public static Toolchain ofAll(List<Toolchain> shards) {
    Function<Function<Toolchain, String>, String> every =
        part -> shards.stream().map(part).distinct().sorted().collect(Collectors.joining(" and "));
    return new Toolchain(
        shards.get(0).compiler == null ? null : every.apply(each -> String.valueOf(each.compiler)),
        every.apply(Toolchain::libc),
        every.apply(Toolchain::machine),
        every.apply(Toolchain::sandbox),
        shards.stream().flatMap(each -> each.warnings.stream()).distinct().sorted().toList(),
        shards.get(0).randomAddresses);
  }

  /**
   * Saved results are known by this text, so it must stay as it is. Random addresses add a warning.
   */
  public String identity() {
    return String.format(
        "Toolchain[compiler=%s, libc=%s, machine=%s, sandbox=%s, warnings=%s]",
        compiler, libc, machine, sandbox, warnings);
  }

  public String describe() {
    String start = compiler == null ? "Run" : "Built by " + compiler + ", and run";
    return start + " with " + libc + " on " + machine + ". Sandbox: " + sandbox + ".";
  }
}
