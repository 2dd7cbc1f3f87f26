package monty.grader.check.memory;

import static java.nio.charset.StandardCharsets.ISO_8859_1;

import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import monty.grader.execution.Ending;
import monty.grader.execution.Outcome;
import monty.grader.execution.Request;
import monty.grader.result.Heap;

/** The Java side of {@code heap.c}: how to ask for its reports, and how to read them. */
final class HeapAudit {
  static final String LIBRARY = "heap.so";

  private static final Pattern REPORT =
      Pattern.compile("held ([0-9]{1,18}) ([0-9]{1,18}) ([0-9]{1,9})\n");

  private HeapAudit() {}

  static Request auditing(Request request) {
    return request.with("LD_PRELOAD", Request.installed(LIBRARY));
  }

  /** Makes the program's own nth allocation, from 1, return NULL. */
  static Request failing(Request request, int nth) {
    return auditing(request).with("MONTY_FAIL_ALLOCATION", Integer.toString(nth));
  }

  static boolean failedAnAllocation(Outcome outcome) {
    return new String(outcome.channel(), ISO_8859_1).startsWith("failed\n");
  }

  static Optional<Heap> read(Outcome outcome) {
    Matcher report = REPORT.matcher(new String(outcome.channel(), ISO_8859_1));
    if (outcome.ending() != Ending.EXITED || !report.matches()) {
      return Optional.empty();
    }
    long blocks = Long.parseLong(report.group(1));
    long bytes = Long.parseLong(report.group(2));
    return Optional.of(new Heap(blocks, bytes, Integer.parseInt(report.group(3)), null));
  }
}
