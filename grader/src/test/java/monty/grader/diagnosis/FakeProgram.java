package monty.grader.diagnosis;

import static java.nio.charset.StandardCharsets.ISO_8859_1;

import java.math.BigInteger;
import java.util.Collections;
import java.util.LinkedList;
import java.util.List;
import java.util.Optional;
import java.util.Queue;
import java.util.Set;
import java.util.concurrent.ConcurrentLinkedQueue;
import java.util.function.ToIntFunction;
import monty.grader.check.AuditedRun;
import monty.grader.check.Block;
import monty.grader.check.Instrument;
import monty.grader.check.InstrumentedRun;
import monty.grader.check.Program;
import monty.grader.check.ProgramUnderTest;
import monty.grader.diagnosis.FakeTrace.Code;
import monty.grader.execution.Ending;
import monty.grader.execution.Limits;
import monty.grader.execution.Outcome;
import monty.grader.language.Opcode;
import monty.grader.suite.Case;

/** An interpreter with planted bugs, which runs in this process and only pretends to take time. */
public final class FakeProgram implements Program, ProgramUnderTest {
  private final Set<FakeBug> bugs;
  private final Set<String> lacking;
  private final ToIntFunction<String> millis;
  final int jobs;
  private boolean traceable;

  /** Every run so far. */
  final Queue<Made> made = new ConcurrentLinkedQueue<>();

  record Made(Case testCase, Limits limits) {}

  public FakeProgram(FakeBug... bugs) {
    this(Set.of(bugs), Set.of(), word -> 0, 1);
  }

  /** {@code millis} says how long a script takes if it has a line with that word. */
  public FakeProgram(
      Set<FakeBug> bugs, Set<String> lacking, ToIntFunction<String> millis, int jobs) {
    this.bugs = bugs;
    this.lacking = lacking;
    this.millis = millis;
    this.jobs = jobs;
  }

  @Override
  public List<AuditedRun> run(List<Case> cases, Limits limits) {
    return cases.stream().map(each -> AuditedRun.of(run(each, limits))).toList();
  }

  @Override
  public Optional<InstrumentedRun> runOne(Case testCase, Limits limits, Instrument instrument) {
    if (instrument.equals(Instrument.NONE)) {
      return Optional.of(InstrumentedRun.of(testCase, run(testCase, limits)));
    }
    if (!traceable || !instrument.equals(Instrument.NONE.traced())) {
      return Optional.empty();
    }
    FakeTrace trace = new FakeTrace();
    Outcome outcome = run(testCase, limits, trace);
    return Optional.of(new InstrumentedRun(testCase, outcome, List.of(), trace.hits));
  }

  /** Lets it be traced, so that its problems get places. */
  public FakeProgram traceable() {
    traceable = true;
    return this;
  }

  @Override
  public List<Block> blocks() {
    return traceable ? FakeTrace.BLOCKS : List.of();
  }

  Outcome run(Case testCase, Limits limits) {
    return run(testCase, limits, null);
  }

  private Outcome run(Case testCase, Limits limits, FakeTrace trace) {
    made.add(new Made(testCase, limits));
    Run run = new Run(limits, trace);
    try {
      run.start(testCase);
      return run.ended(Ending.EXITED, 0).outcome;
    } catch (Ended e) {
      return e.outcome;
    }
  }

  private static final class Ended extends RuntimeException {
    private final transient Outcome outcome;

    Ended(Outcome outcome) {
      super(null, null, false, false);
      this.outcome = outcome;
    }
  }

  private final class Run {
    private static final int SIGSEGV = 11;

    private final Limits limits;
    private final FakeTrace trace;
    private final LinkedList<Integer> values = new LinkedList<>();
    private final StringBuilder out = new StringBuilder();
    private final StringBuilder err = new StringBuilder();
    private String function;
    private int number;
    private int usedMillis;
    private boolean queue;
    private boolean modeIsSet = !has(FakeBug.MODE_UNSET);
    private boolean damaged;

    /** {@code trace} is null unless the run is traced. */
    Run(Limits limits, FakeTrace trace) {
      this.limits = limits;
      this.trace = trace;
    }

    private void at(String function, Code... blocks) {
      this.function = function;
      for (int i = 0; trace != null && i < blocks.length; i++) {
        trace.run(function, blocks[i]);
      }
    }

    void start(Case testCase) {
      at("main", Code.ENTRY);
      List<String> arguments = testCase.arguments();
      check(arguments.size() == 1, "USAGE: monty file", false);
      String name = arguments.get(0);
      check(testCase.files().containsKey(name), "Error: Can't open file " + name, false);
      check(!has(FakeBug.WANTS_DOT_M) || name.endsWith(".m"), "USAGE: monty file", false);
      for (String line : new String(testCase.files().get(name), ISO_8859_1).lines().toList()) {
        at("main", Code.READ);
        number++;
        String[] words = line.strip().split(" +", 3);
        crashIf(words[0].isEmpty() && has(FakeBug.BLANK_LINE_CRASHES));
        usedMillis = Math.max(usedMillis, millis.applyAsInt(words[0]));
        if (usedMillis > limits.cpuMillis()) {
          throw ended(Ending.CPU_LIMIT, 0);
        }
        if (!words[0].isEmpty() && !words[0].startsWith("#")) {
          execute(words[0], words.length > 1 ? words[1] : "");
        }
      }
      at("main", Code.READ, Code.EXIT);
    }

    private void execute(String word, String argument) {
      boolean lacked = lacking.contains(word) || (word.equals("mul") && has(FakeBug.MUL_MISSING));
      boolean known = !lacked && Opcode.named(word).isPresent();
      at("main", Code.CALL);
      at("execute", Code.ENTRY, Code.COMPARE);
      if (known) {
        at("execute", Code.CALL);
        at(word, Code.ENTRY);
      }
      switch (lacked ? "" : word) {
        case "push" -> push(argument);
        case "pall" -> pall();
        case "pint" -> pint();
        case "pop" -> pop();
        case "swap" -> swap();
        case "add", "sub", "div", "mul", "mod" -> compute(word);
        case "nop" -> {}
        case "pchar" -> pchar();
        case "pstr" -> pstr();
        case "rotl" -> Collections.rotate(values, has(FakeBug.ROTL_DOES_NOTHING) ? 0 : -1);
        case "rotr" -> rotr();
        case "stack", "queue" -> setMode(word);
        default -> require(has(FakeBug.IGNORES_WORDS), "unknown instruction " + word);
      }
      if (known) {
        at(word, FakeTrace.effectOf(word));
      }
    }

    private void push(String argument) {
      boolean refused =
          (has(FakeBug.NEGATIVES_REFUSED) && argument.startsWith("-"))
              || (has(FakeBug.HUNDREDS_REFUSED) && argument.length() > 2);
      boolean lone = has(FakeBug.LONE_MINUS) && argument.equals("-");
      require(!refused && (lone || argument.matches("-?[0-9]+")), "usage: push integer");
      Integer value = lone ? 0 : new BigInteger(argument).intValue();
      if (modeIsSet && !(has(FakeBug.PUSH_SKIPS_EQUAL) && value.equals(values.peekFirst()))) {
        values.add(queue ? values.size() : 0, value);
      }
    }

    private void setMode(String word) {
      queue = word.equals("queue");
      modeIsSet = true;
    }

    private void pall() {
      (has(FakeBug.PALL_BOTTOM_FIRST) ? values.descendingIterator() : values.iterator())
          .forEachRemaining(value -> out.append(value).append('\n'));
      if (has(FakeBug.PALL_EMPTIES)) {
        values.clear();
      }
    }

    private void pint() {
      check(
          !values.isEmpty(),
          numbered("can't pint, stack empty"),
          has(FakeBug.PINT_ERROR_ON_STDOUT));
      int top = values.getFirst();
      out.append(has(FakeBug.PINT_UNSIGNED) ? Integer.toUnsignedLong(top) : top).append('\n');
    }

    private void pop() {
      check(
          !values.isEmpty(),
          numbered("can't pop an empty stack"),
          has(FakeBug.POP_ERROR_ON_STDOUT));
      if (has(FakeBug.POP_HANGS)) {
        at("pop", Code.STORE);
        throw ended(Ending.CPU_LIMIT, 0);
      }
      values.remove(queue && has(FakeBug.QUEUE_POPS_BOTTOM) ? values.size() - 1 : 0);
    }

    private void swap() {
      require(values.size() > 1, "can't swap, stack too short");
      Collections.swap(values, 0, 1);
      damaged = has(FakeBug.SWAP_DAMAGES);
    }

    private void compute(String word) {
      boolean byLine = word.equals("sub") && has(FakeBug.SUB_TESTS_LINE_NUMBER);
      crashIf(values.size() == 1 && word.equals("add") && has(FakeBug.ADD_CRASHES_WHEN_SHORT));
      require(byLine ? number > 2 : values.size() > 1, "can't " + word + ", stack too short");
      crashIf(values.size() < 2);
      int b = values.removeFirst();
      int a = values.removeFirst();
      require(b != 0 || !word.matches("div|mod"), "division by zero");
      values.addFirst(
          switch (word) {
            case "add" -> a + b;
            case "sub" -> has(FakeBug.SUB_REVERSED) ? b - a : a - b;
            case "mul" -> a * b;
            case "div" -> has(FakeBug.DIV_UNSIGNED) ? Integer.divideUnsigned(a, b) : a / b;
            default -> a % b;
          });
    }

    private void pchar() {
      require(!values.isEmpty(), "can't pchar, stack empty");
      int top = values.getFirst();
      int least = has(FakeBug.PCHAR_REFUSES_ZERO) ? 1 : 0;
      require(top >= least && top < 128, "can't pchar, value out of range");
      out.append((char) top).append('\n');
    }

    private void pstr() {
      values.stream()
          .takeWhile(value -> value > 0 && value < 128)
          .forEach(
              value -> out.appendCodePoint(value).append(has(FakeBug.PSTR_NEWLINES) ? "\n" : ""));
      out.append('\n');
    }

    private void rotr() {
      crashIf(values.size() == 1 ? has(FakeBug.ROTR_CRASHES_ON_ONE) : damaged && !values.isEmpty());
      Collections.rotate(values, 1);
    }

    private String numbered(String message) {
      return "L" + (has(FakeBug.LINES_FROM_ZERO) ? number - 1 : number) + ": " + message;
    }

    private void require(boolean condition, String message) {
      check(condition, numbered(message), false);
    }

    private void check(boolean condition, String message, boolean onStdout) {
      at(function, Code.TEST);
      if (!condition) {
        at(function, Code.CALL_FAIL);
        at("fail", Code.ENTRY, Code.PRINT);
        (onStdout || has(FakeBug.ERRORS_ON_STDOUT) ? out : err).append(message).append('\n');
        crashIf(has(FakeBug.CRASH_AFTER_ERRORS));
        at("fail", Code.EXIT);
        throw ended(Ending.EXITED, has(FakeBug.ERRORS_EXIT_ZERO) ? 0 : 1);
      }
    }

    /** As in C, a crash loses the output that stdio holds. */
    private void crashIf(boolean condition) {
      if (condition) {
        if (Opcode.named(function).isPresent()) {
          at(function, FakeTrace.effectOf(function));
        }
        out.setLength(0);
        throw ended(Ending.SIGNALED, SIGSEGV);
      }
    }

    private boolean has(FakeBug bug) {
      return bugs.contains(bug);
    }

    Ended ended(Ending ending, int code) {
      return new Ended(
          Outcome.of(
              ending,
              code,
              usedMillis,
              out.toString().getBytes(ISO_8859_1),
              err.toString().getBytes(ISO_8859_1)));
    }
  }
}
