package monty.grader.result;

import java.util.ArrayList;
import java.util.List;

/** Part {@code index}, from 1, of {@code count}. */
public record Shard(int index, int count) {
  public static final Shard WHOLE = new Shard(1, 1);

  /** Deals a sorted list out in turn, so that neighbours, which often cost alike, are spread. */
  public <T> List<T> select(List<T> all) {
    List<T> mine = new ArrayList<>();
    for (long i = index - 1L; i < all.size(); i += count) {
      mine.add(all.get((int) i));
    }
    return mine;
  }

  @Override
  public String toString() {
    return index + "/" + count;
  }
}
