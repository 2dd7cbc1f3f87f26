package monty.grader.diagnosis;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import monty.grader.check.Block;
import monty.grader.check.Hit;
import monty.grader.check.Site;
import monty.grader.language.Opcode;
import monty.grader.language.ScriptLine;

/**
 * The trace that a {@link FakeProgram} would leave, were it written in C as students write it: main
 * reads each line, execute looks its word up and calls the opcode's function, and fail reports an
 * error. Each function has a file of its own, in which each {@link Code} has a line.
 */
public final class FakeTrace {
  /** The kinds of block, in the order of their lines. */
  public enum Code {
    ENTRY(""),
    TEST(""),
    READ("getline"),
    COMPARE("strcmp"),
    CALL(Block.BY_POINTER),
    CALL_FAIL("fail"),
    STORE(""),
    PRINT("printf"),
    EXIT("exit");

    private final String callee;

    Code(String callee) {
      this.callee = callee;
    }
  }

  private static final Map<String, List<Code>> FUNCTIONS = new LinkedHashMap<>();

  static {
    FUNCTIONS.put("main", List.of(Code.TEST, Code.READ, Code.CALL, Code.CALL_FAIL, Code.EXIT));
    FUNCTIONS.put("execute", List.of(Code.TEST, Code.COMPARE, Code.CALL, Code.CALL_FAIL));
    FUNCTIONS.put("fail", List.of(Code.PRINT, Code.EXIT));
    for (Opcode opcode : Opcode.values()) {
      FUNCTIONS.put(opcode.word(), List.of(Code.TEST, Code.CALL_FAIL, effectOf(opcode.word())));
    }
  }

  static final List<Block> BLOCKS =
      FUNCTIONS.entrySet().stream()
          .flatMap(
              each ->
                  Stream.concat(Stream.of(Code.ENTRY), each.getValue().stream())
                      .map(code -> block(each.getKey(), code)))
          .toList();

  final List<Hit> hits = new ArrayList<>();

  public static Block block(String function, Code code) {
    int entry = 100 * List.copyOf(FUNCTIONS.keySet()).indexOf(function);
    int line = 1 + List.of(Code.values()).indexOf(code);
    Site site = new Site(function, function + ".c:" + line);
    return new Block(
        entry + line - 1, entry, site, code.callee, code == Code.STORE, code == Code.TEST);
  }

  static Code effectOf(String opcode) {
    return ScriptLine.of(opcode).prints() ? Code.PRINT : Code.STORE;
  }

  /** An entry is a call, and any other block goes on in its function or returns to it. */
  void run(String function, Code code) {
    Block next = block(function, code);
    hits.add(hits.isEmpty() ? new Hit(next, null) : hits.get(hits.size() - 1).then(next));
  }
}
