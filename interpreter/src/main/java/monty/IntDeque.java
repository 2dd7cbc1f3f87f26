package monty;

/** The values, in a ring buffer: both ends take constant time. Depth 0 is the top. */
final class IntDeque {
  private static final int MAX_CAPACITY = 1 << 30;

  /** Its length is a power of two, so that a mask wraps an index. */
  private int[] ring = new int[64];

  private int top;
  private int size;

  int size() {
    return size;
  }

  int get(int depth) {
    return ring[(top + depth) & (ring.length - 1)];
  }

  /** The places just over the top and under the bottom may be written too. */
  void set(int depth, int value) {
    ring[(top + depth) & (ring.length - 1)] = value;
  }

  /** A new value is whatever its place held. */
  void resize(int drops, int growth) {
    top += drops;
    size += growth;
  }

  /** Makes room for this many more values. */
  void reserve(int more) {
    while (size + more >= ring.length) {
      if (ring.length == MAX_CAPACITY) {
        throw new OutOfMemoryError();
      }
      int[] larger = new int[ring.length * 2];
      int start = top & (ring.length - 1);
      System.arraycopy(ring, start, larger, 0, ring.length - start);
      System.arraycopy(ring, 0, larger, ring.length - start, start);
      ring = larger;
      top = 0;
    }
  }
}
