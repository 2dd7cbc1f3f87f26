package monty.grader.run;

import java.util.Optional;
import java.util.function.Function;
import java.util.function.Supplier;
import monty.grader.check.Reference;
import monty.grader.check.memory.InstrumentedProgram;
import monty.grader.result.Build;
import monty.grader.result.Facts;
import monty.grader.result.Student;
import monty.grader.result.Toolchain;
import org.jspecify.annotations.Nullable;

/** What a plain run tests: the reference, a program, or one student's sources. */
public interface Subject {
  /** The reference interpreter. */
  Subject REFERENCE =
      pipeline ->
          new Ready(
              Student.named("reference"),
              new Setup(null, "", ""),
              () -> pipeline.run(new Reference(), null));

  /**
   * What a report records of the machine and the work.
   *
   * @param machine names the sandbox and the tools, as far as all shards must share them
   * @param inputs a digest of the work
   */
  record Setup(@Nullable Toolchain toolchain, String machine, String inputs) {}

  /** A subject that only remains to be run. */
  record Ready(Student student, Setup setup, Supplier<Facts> run) {}

  /** Reads the work and tries the machine. */
  Ready prepare(Pipeline pipeline);

  /** Uses its program, made in the quickest way: as it was last built. There may be none. */
  default <T> Optional<T> withProgram(
      RunPlan plan, @Nullable Build last, Function<InstrumentedProgram, T> use) {
    return Optional.empty();
  }
}
