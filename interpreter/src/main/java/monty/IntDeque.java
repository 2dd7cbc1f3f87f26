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

  void set(int depth, int value) {
    ring[(top + depth) & (ring.length - 1)] = value;
  }

  void addTop(int value) {
    makeRoom();
    top--;
    size++;
    set(0, value);
  }

  void addBottom(int value) {
    makeRoom();
    set(size++, value);
  }

  void dropTop() {
    top++;
    size--;
  }

  void moveTopToBottom() {
    set(size, get(0));
    top++;
  }

  void moveBottomToTop() {
    set(-1, get(size - 1));
    top--;
  }

  private void makeRoom() {
    if (size == ring.length) {
      grow();
    }
  }

  private void grow() {
    if (size == MAX_CAPACITY) {
      throw new OutOfMemoryError();
    }
    int[] larger = new int[size * 2];
    int start = top & (size - 1);
    System.arraycopy(ring, start, larger, 0, size - start);
    System.arraycopy(ring, 0, larger, size - start, start);
    ring = larger;
    top = 0;
  }
}
