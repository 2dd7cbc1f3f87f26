package monty.grader.check.trace;

import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.CharBuffer;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import monty.grader.check.Block;
import monty.grader.check.ExternalProgram;
import monty.grader.check.Hit;
import monty.grader.execution.Limits;
import monty.grader.execution.Outcome;
import monty.grader.execution.Request;
import monty.grader.execution.Sandbox;
import monty.grader.text.Visible;

/** The Java side of {@code trace.c}. For one thread at a time. */
public final class Tracer {
  private static final String LIBRARY = "trace.so";
  private static final String BREAKPOINTS = "breakpoints";
  private static final String RECORD = ".trace";

  /** Several times what the most breakpoints take. No trace is worth waiting out a hang for. */
  private static final int CPU_MILLIS = 500;

  private static final int WAIT_MILLIS = 200;

  private final ExternalProgram program;
  private final Sandbox sandbox;
  private List<Block> blocks = List.of();
  private boolean prepared;

  public Tracer(ExternalProgram program, Sandbox sandbox) {
    this.program = program;
    this.sandbox = sandbox;
  }

  /** Returns none if the program cannot be traced. A program without bugs never pays for this. */
  public List<Block> blocks() {
    if (!prepared) {
      prepared = true;
      sandbox
          .helper(LIBRARY)
          .ifPresent(
              library -> sandbox.command("objdump").ifPresent(tool -> prepare(library, tool)));
    }
    return blocks;
  }

  /** The program's file is untrusted, so objdump reads it in the sandbox too. */
  private void prepare(byte[] library, List<String> objdump) {
    List<String> command = new ArrayList<>(objdump);
    command.addAll(Disassembly.FLAGS);
    command.add(program.path());
    Outcome listing = program.pool().run(Request.of(command, Map.of(), Limits.BUILD));
    if (listing.succeeded()) {
      List<Block> listed = Disassembly.blocksIn(Visible.decode(listing.stdout()));
      ByteBuffer offsets =
          ByteBuffer.allocate(Integer.BYTES * listed.size()).order(ByteOrder.LITTLE_ENDIAN);
      listed.forEach(block -> offsets.putInt(block.offset()));
      program.pool().install(BREAKPOINTS, offsets.array());
      program.pool().install(LIBRARY, library);
      blocks = program.loads(this::tracing) ? listed : List.of();
    }
  }

  public Request tracing(Request request) {
    return request
        .under(List.of(), request.limits().withTime(CPU_MILLIS, WAIT_MILLIS))
        .alsoPreloading(LIBRARY)
        .making(".", RECORD)
        .with("MONTY_BREAKPOINTS", Request.installed(BREAKPOINTS));
  }

  public List<Hit> hitsIn(Outcome outcome) {
    List<Hit> hits = new ArrayList<>();
    CharBuffer record =
        ByteBuffer.wrap(outcome.product()).order(ByteOrder.LITTLE_ENDIAN).asCharBuffer();
    for (int number :
        record.chars().takeWhile(each -> each > 0 && each <= blocks.size()).toArray()) {
      Block next = blocks.get(number - 1);
      hits.add(hits.isEmpty() ? new Hit(next, null) : hits.get(hits.size() - 1).then(next));
    }
    return hits;
  }
}
