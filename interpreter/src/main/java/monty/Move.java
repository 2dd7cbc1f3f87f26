package monty;

import java.util.Arrays;

/**
 * What an opcode does to the values. Each is the same move, of one value from one place to another,
 * so a mix of them runs without a jump that the processor cannot foresee.
 *
 * @param needs the fewest values that it works on
 * @param plusB how often the top value, b, is added to the one that moves
 * @param timesB 1 if the one that moves is multiplied by b
 * @param swaps 1 if b takes the second place
 * @param drops by how many places the top goes down
 * @param prints 1 if b is printed
 */
record Move(
    int needs,
    int from,
    int to,
    int plusB,
    int timesB,
    int swaps,
    int drops,
    int growth,
    int prints) {
  /** Marks an opcode that does more than a move can, and is left to the machine. */
  static final int NEVER = Integer.MAX_VALUE;

  // A place is a depth, or with this added, a depth counted from the size.
  private static final int FROM_SIZE = 1 << 8;

  /** Over the top, where a line's argument waits. */
  static final int OVER = -1;

  private static final int B = 0;
  private static final int A = 1;
  private static final int LAST = FROM_SIZE - 1;
  private static final int UNDER = FROM_SIZE;

  static final Move[] IN_STACK_MODE = new Move[Opcode.COUNT];
  static final Move[] IN_QUEUE_MODE;

  static {
    Move[] moves = IN_STACK_MODE;
    Arrays.fill(moves, new Move(NEVER, 0, 0, 0, 0, 0, 0, 0, 0));
    // spotless:off
    //                            needs from  to     +b  *b swaps drops growth prints
    moves[Opcode.PUSH] = new Move(0, OVER, OVER, 0, 0, 0, -1, 1, 0);
    moves[Opcode.PINT] = new Move(1, B, B, 0, 0, 0, 0, 0, 1);
    moves[Opcode.POP] = new Move(1, B, B, 0, 0, 0, 1, -1, 0);
    moves[Opcode.SWAP] = new Move(2, A, B, 0, 0, 1, 0, 0, 0);
    moves[Opcode.ADD] = new Move(2, A, A, 1, 0, 0, 1, -1, 0);
    moves[Opcode.SUB] = new Move(2, A, A, -1, 0, 0, 1, -1, 0);
    moves[Opcode.MUL] = new Move(2, A, A, 0, 1, 0, 1, -1, 0);
    moves[Opcode.NOP] = new Move(0, B, B, 0, 0, 0, 0, 0, 0);
    moves[Opcode.ROTL] = new Move(0, B, UNDER, 0, 0, 0, 1, 0, 0);
    moves[Opcode.ROTR] = new Move(0, LAST, OVER, 0, 0, 0, -1, 0, 0);
    moves = moves.clone();
    moves[Opcode.PUSH] = new Move(0, OVER, UNDER, 0, 0, 0, 0, 1, 0);
    // spotless:on
    IN_QUEUE_MODE = moves;
  }

  static int depth(int place, int size) {
    return (byte) place + (size & (A - place) >> 31);
  }
}
