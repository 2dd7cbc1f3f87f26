package monty.grader.result;

import java.util.ArrayList;
import java.util.List;
import monty.grader.text.Words;
import org.jspecify.annotations.Nullable;

/**
 * What a program still held when it exited.
 *
 * @param openFiles how many of the blocks are a {@code FILE} that was never closed
 * @param invalidAccesses present only if valgrind ran the case
 */
public record Heap(long blocks, long bytes, int openFiles, @Nullable Integer invalidAccesses) {
  public boolean clean() {
    return blocks == 0 && (invalidAccesses == null || invalidAccesses == 0);
  }

  /** Says what is wrong, such as "2 blocks (496 bytes) not freed, with 1 FILE never closed". */
  public String describe() {
    List<String> parts = new ArrayList<>();
    if (blocks > 0) {
      parts.add(Words.count(blocks, "block") + " (" + Words.count(bytes, "byte") + ") not freed");
    }
    if (openFiles > 0) {
      parts.add(Words.count(openFiles, "FILE") + " never closed");
    }
    if (invalidAccesses != null && invalidAccesses > 0) {
      parts.add(Words.count(invalidAccesses, "invalid use") + " of memory");
    }
    return parts.isEmpty() ? "clean" : String.join("; ", parts);
  }
}
