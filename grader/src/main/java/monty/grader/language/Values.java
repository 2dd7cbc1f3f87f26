package monty.grader.language;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/**
 * An immutable deque. A changed copy shares nearly all of its nodes with the original, so the steps
 * can keep the values at every line in linear time and space.
 *
 * <p>It is two linked lists, one that starts at the top and one that starts at the bottom. When
 * either runs low, the values are dealt out evenly again. That takes n steps, and is not needed
 * again for about n / 2 changes.
 */
final class Values {
  static final Values NONE = new Values(Node.END, Node.END);

  /** An opcode reads at most this many values from an end. */
  private static final int RESERVE = 2;

  private final Node fromTop;
  private final Node fromBottom;

  private Values(Node fromTop, Node fromBottom) {
    this.fromTop = fromTop;
    this.fromBottom = fromBottom;
  }

  int size() {
    return fromTop.length + fromBottom.length;
  }

  /** Depth 0 is the top. It is quick near either end. */
  int get(int depth) {
    return depth < fromTop.length ? fromTop.get(depth) : fromBottom.get(size() - 1 - depth);
  }

  Values withTop(int value) {
    return balanced(new Node(value, fromTop), fromBottom);
  }

  Values withBottom(int value) {
    return balanced(fromTop, new Node(value, fromBottom));
  }

  Values withoutTop() {
    return size() == 1 ? NONE : balanced(fromTop.rest(), fromBottom);
  }

  Values withoutBottom() {
    return size() == 1 ? NONE : balanced(fromTop, fromBottom.rest());
  }

  /** Returns them top first. */
  List<Integer> toList() {
    List<Integer> lower = fromBottom.toList();
    Collections.reverse(lower);
    List<Integer> all = fromTop.toList();
    all.addAll(lower);
    return all;
  }

  private static Values balanced(Node fromTop, Node fromBottom) {
    Values values = new Values(fromTop, fromBottom);
    if (Math.min(fromTop.length, fromBottom.length) >= RESERVE) {
      return values;
    }
    List<Integer> all = values.toList();
    int half = all.size() / 2;
    Node upper = Node.END;
    for (int i = half - 1; i >= 0; i--) {
      upper = new Node(all.get(i), upper);
    }
    Node lower = Node.END;
    for (int i = half; i < all.size(); i++) {
      lower = new Node(all.get(i), lower);
    }
    return new Values(upper, lower);
  }

  /** A linked list that knows its length. */
  private static final class Node {
    static final Node END = new Node(0, null);

    private final int value;
    private final @Nullable Node next;
    private final int length;

    Node(int value, @Nullable Node next) {
      this.value = value;
      this.next = next;
      length = next == null ? 0 : next.length + 1;
    }

    Node rest() {
      return Objects.requireNonNull(next);
    }

    int get(int index) {
      Node node = this;
      for (int i = Objects.checkIndex(index, length); i > 0; i--) {
        node = node.rest();
      }
      return node.value;
    }

    List<Integer> toList() {
      List<Integer> values = new ArrayList<>(length);
      for (Node node = this; node.length > 0; node = node.rest()) {
        values.add(node.value);
      }
      return values;
    }
  }
}
