package monty.grader.language;

import java.util.function.LongBinaryOperator;
import java.util.function.UnaryOperator;

/** What an opcode needs and does. Each kind of opcode has a function here that makes its effect. */
public sealed interface Effect {
  static Effect pushes() {
    return new Push();
  }

  static Effect prints(int needs) {
    return new Print(needs, Stop.NONE);
  }

  static Effect printsCharacter() {
    return new Print(1, Stop.RANGE);
  }

  static Effect changes(int needs, UnaryOperator<State> change) {
    return new Change(needs, change);
  }

  static Effect computes(String sign, LongBinaryOperator operator) {
    return new Arithmetic(sign, operator, Stop.NONE);
  }

  static Effect divides(String sign, LongBinaryOperator operator) {
    return new Arithmetic(sign, operator, Stop.ZERO);
  }

  /** Returns the fewest values that it works on. */
  int needs();

  /** Returns the error that it has for some values of the top, or {@code NONE}. */
  default Stop refusal() {
    return Stop.NONE;
  }

  default Stop stop(State state) {
    return state.depth() < needs() ? Stop.TOO_SHORT : Stop.NONE;
  }

  /** Only for a state in which it does not stop. */
  State apply(State state, ScriptLine line);

  /** Adds the line's number, at the end that the mode says. */
  record Push() implements Effect {
    @Override
    public int needs() {
      return 0;
    }

    @Override
    public State apply(State state, ScriptLine line) {
      int value = Integer.parseInt(line.argument());
      return state.queue() ? state.withBottom(value) : state.withTop(value);
    }
  }

  /** Prints, and leaves the values as they are. */
  record Print(int needs, Stop refusal) implements Effect {
    private static final int LAST_ASCII = 127;

    @Override
    public Stop stop(State state) {
      if (state.depth() < needs) {
        return Stop.TOO_SHORT;
      }
      boolean refused = refusal == Stop.RANGE && (state.top() < 0 || state.top() > LAST_ASCII);
      return refused ? Stop.RANGE : Stop.NONE;
    }

    @Override
    public State apply(State state, ScriptLine line) {
      return state.printedBy(line.word());
    }
  }

  /** Rearranges the values, or sets the mode. */
  record Change(int needs, UnaryOperator<State> change) implements Effect {
    @Override
    public State apply(State state, ScriptLine line) {
      return change.apply(state);
    }
  }

  /** Replaces the second value, a, and the top, b, with one result. */
  record Arithmetic(String sign, LongBinaryOperator operator, Stop refusal) implements Effect {
    @Override
    public int needs() {
      return 2;
    }

    @Override
    public Stop stop(State state) {
      boolean divides = refusal == Stop.ZERO;
      if (divides && state.depth() > 0 && state.top() == 0) {
        // On a lone 0 both errors apply, and which comes first is open.
        return state.depth() == 1 ? Stop.OPEN : Stop.ZERO;
      }
      if (state.depth() < needs()) {
        return Stop.TOO_SHORT;
      }
      // Overflow is open. In C, a remainder overflows whenever its quotient does.
      long result = divides ? (long) state.second() / state.top() : result(state);
      return result == (int) result ? Stop.NONE : Stop.OPEN;
    }

    @Override
    public State apply(State state, ScriptLine line) {
      return state.pop().pop().withTop((int) result(state));
    }

    private long result(State state) {
      return operator.applyAsLong(state.second(), state.top());
    }
  }
}
