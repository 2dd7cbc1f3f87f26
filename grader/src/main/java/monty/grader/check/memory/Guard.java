package monty.grader.check.memory;

import static java.nio.charset.StandardCharsets.ISO_8859_1;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.regex.MatchResult;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import monty.grader.check.ExternalProgram;
import monty.grader.check.Misuse;
import monty.grader.check.Site;
import monty.grader.execution.Limits;
import monty.grader.execution.Outcome;
import monty.grader.execution.Request;
import monty.grader.text.Keyword;
import monty.grader.text.Visible;

/** The Java side of {@code guard.c}: how to ask for its reports, and the lines they name. */
final class Guard {
  static final String LIBRARY = "guard.so";

  private static final int SLOWDOWN = 2;
  private static final int EXTRA_MEMORY_KB = 128 * 1024;
  private static final int MAX_SITES = 400;
  private static final Pattern REPORT =
      Pattern.compile(
          "(?m)^([a-z-]+) ([0-9a-f]{1,16}) ([0-9a-f]{1,16}) ([0-9a-f]{1,16}) ([0-9]{1,18}) ([0-9]{1,9})$");
  private static final Pattern SOURCE_LINE = Pattern.compile("([^?].*:[1-9][0-9]{0,8}).*");

  private final ExternalProgram program;
  private final List<String> addr2line;
  private final Map<String, Site> sites = new HashMap<>();

  Guard(ExternalProgram program, List<String> addr2line) {
    this.program = program;
    this.addr2line = addr2line;
  }

  /** Looks up the lines of all the runs at once. */
  synchronized List<List<Misuse>> misusesIn(List<Outcome> outcomes) {
    List<List<MatchResult>> reports = new ArrayList<>();
    for (Outcome outcome : outcomes) {
      reports.add(REPORT.matcher(new String(outcome.channel(), ISO_8859_1)).results().toList());
    }
    locate(
        reports.stream()
            .flatMap(List::stream)
            .flatMap(report -> Stream.of(report.group(2), report.group(3), report.group(4))));
    return reports.stream()
        .map(some -> some.stream().flatMap(report -> read(report).stream()).distinct().toList())
        .toList();
  }

  static Request guarding(Request request) {
    Limits limits = request.limits();
    Limits wider =
        limits
            .withTime(SLOWDOWN * limits.cpuMillis(), limits.waitMillis())
            .withMemoryKb(limits.memoryKb() + EXTRA_MEMORY_KB);
    return request.under(List.of(), wider).with("LD_PRELOAD", Request.installed(LIBRARY));
  }

  /** What has no place in the program's own code is left out: nobody could fix it. */
  private Optional<Misuse> read(MatchResult report) {
    Optional<Misuse.Kind> kind = Keyword.find(Misuse.Kind.values(), report.group(1));
    Optional<Site> allocated = Optional.ofNullable(sites.get(report.group(3)));
    Optional<Site> freed = Optional.ofNullable(sites.get(report.group(4)));
    Site at = sites.getOrDefault(report.group(2), allocated.orElse(null));
    if (kind.isEmpty() || at == null) {
      return Optional.empty();
    }
    long bytes = Long.parseLong(report.group(5));
    int blocks = Integer.parseInt(report.group(6));
    return Optional.of(new Misuse(kind.get(), at, allocated, freed, bytes, blocks));
  }

  /** The program's file is untrusted, so addr2line reads it in the sandbox too. */
  private void locate(Stream<String> offsets) {
    List<String> fresh =
        offsets
            .filter(offset -> !offset.equals("0") && !sites.containsKey(offset))
            .distinct()
            .limit(Math.max(0, MAX_SITES - sites.size()))
            .toList();
    List<String> lines = List.of();
    if (!fresh.isEmpty() && !addr2line.isEmpty()) {
      List<String> command = new ArrayList<>(addr2line);
      command.addAll(List.of("-f", "-s", "-e", program.path()));
      command.addAll(fresh);
      Outcome listing = program.pool().run(Request.of(command, Map.of(), Limits.BUILD));
      lines = Visible.decode(listing.stdout()).lines().toList();
    }
    for (int i = 0; i < fresh.size(); i++) {
      boolean named = 2 * i + 1 < lines.size() && !lines.get(2 * i).equals("??");
      Matcher line = SOURCE_LINE.matcher(named ? lines.get(2 * i + 1) : "");
      sites.put(
          fresh.get(i),
          new Site(
              named ? Visible.line(lines.get(2 * i)) : "offset 0x" + fresh.get(i),
              line.matches() ? Visible.line(line.group(1)) : null));
    }
  }
}
