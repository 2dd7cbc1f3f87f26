package monty.grader.check.memory;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.StringReader;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import javax.xml.stream.XMLInputFactory;
import javax.xml.stream.XMLStreamException;
import javax.xml.stream.XMLStreamReader;
import monty.grader.execution.Ending;
import monty.grader.execution.Limits;
import monty.grader.execution.Outcome;
import monty.grader.execution.Request;
import monty.grader.execution.Sandbox;
import monty.grader.execution.Supervisor;
import monty.grader.result.Backtrace;
import monty.grader.result.Heap;

/** Runs a request under valgrind, and reads its XML. */
final class Valgrind {
  private static final int SLOWDOWN = 30;
  private static final int START_MILLIS = 10_000;
  private static final int EXTRA_MEMORY_KB = 512 * 1024;
  private static final int MAX_TRACES = 3;
  private static final int MAX_FRAMES = 4;
  private static final List<String> FLAGS =
      List.of(
          "-q",
          "--xml=yes",
          "--xml-fd=" + Outcome.CHANNEL,
          "--log-file=/dev/null",
          "--vgdb=no",
          "--child-silent-after-fork=yes",
          "--read-inline-info=no",
          "--leak-check=full",
          // A FILE left open is still reachable, and would not be shown otherwise.
          "--show-leak-kinds=all");

  private final List<Report> reports = new ArrayList<>();
  private boolean finished;

  /** One error, leak or fatal signal. */
  private static final class Report {
    private final List<String> frames = new ArrayList<>();
    private String what = "";
    private boolean leak;
    private boolean fatal;
    private boolean file;
    private long blocks;
    private long bytes;

    String title() {
      return (file ? "A FILE was never closed: " : "") + what;
    }
  }

  private Valgrind() {}

  static Request running(Request request, List<String> valgrind) {
    Limits limits = request.limits();
    Limits wider =
        limits
            .withTime(
                SLOWDOWN * limits.cpuMillis() + START_MILLIS, limits.waitMillis() + START_MILLIS)
            .withMemoryKb(
                (int) Math.min(Integer.MAX_VALUE, 4L * limits.memoryKb() + EXTRA_MEMORY_KB));
    return request
        .under(Stream.concat(valgrind.stream(), FLAGS.stream()).toList(), wider)
        .with(Request.Allowance.OWN_PROC);
  }

  static boolean works(List<String> valgrind, Sandbox sandbox) {
    try (Supervisor supervisor = sandbox.start()) {
      Request trial = Request.of(List.of("/bin/sh", "-c", ":"), Map.of(), Limits.BUILD);
      return read(supervisor.run(running(trial, valgrind))).finished;
    }
  }

  static Valgrind read(Outcome outcome) {
    Valgrind log = new Valgrind();
    XMLInputFactory factory = XMLInputFactory.newDefaultFactory();
    factory.setProperty(XMLInputFactory.SUPPORT_DTD, false);
    // Valgrind copies arguments into its XML as they are, valid there or not.
    String xml = new String(outcome.channel(), UTF_8).replaceAll("[\\p{Cntrl}&&[^\n]]", "?");
    try {
      log.parse(factory.createXMLStreamReader(new StringReader(xml)));
      log.finished = outcome.ending() == Ending.EXITED;
    } catch (XMLStreamException | NumberFormatException e) {
      // A kill cuts the XML off. What came before still explains something.
    }
    return log;
  }

  Optional<Heap> heap() {
    List<Report> leaks = reports.stream().filter(report -> report.leak).toList();
    Heap heap =
        new Heap(
            leaks.stream().mapToLong(leak -> leak.blocks).sum(),
            leaks.stream().mapToLong(leak -> leak.bytes).sum(),
            (int) leaks.stream().filter(leak -> leak.file).mapToLong(leak -> leak.blocks).sum(),
            reports.size() - leaks.size());
    return finished ? Optional.of(heap) : Optional.empty();
  }

  /** After a crash everything is still held, so leaks are left out. */
  List<Backtrace> traces(String caseId) {
    boolean crashed = reports.stream().anyMatch(report -> report.fatal);
    return reports.stream()
        .filter(report -> !(crashed && report.leak) && !report.frames.isEmpty())
        .map(report -> new Backtrace(caseId, report.title(), List.copyOf(report.frames)))
        .distinct()
        .limit(MAX_TRACES)
        .toList();
  }

  private void parse(XMLStreamReader xml) throws XMLStreamException {
    Map<String, String> frame = new HashMap<>();
    Report report = new Report();
    int stacks = 0;
    while (xml.hasNext()) {
      xml.next();
      if (xml.isEndElement() && xml.getLocalName().equals("frame") && stacks == 1) {
        addFrame(report, frame);
      } else if (xml.isStartElement()) {
        String tag = xml.getLocalName();
        switch (tag) {
          case "error", "fatal_signal" -> {
            report = new Report();
            report.fatal = tag.equals("fatal_signal");
            reports.add(report);
            stacks = 0;
          }
          case "kind" -> report.leak = xml.getElementText().startsWith("Leak_");
          case "what", "text", "signame" -> describe(report, xml.getElementText());
          case "leakedblocks" -> report.blocks = Long.parseLong(xml.getElementText());
          case "leakedbytes" -> report.bytes = directBytes(report.what, xml.getElementText());
          case "stack" -> stacks++;
          case "frame" -> frame.clear();
          case "obj", "fn", "file", "line" -> frame.put(tag, xml.getElementText());
          default -> {}
        }
      }
    }
  }

  private static void describe(Report report, String text) {
    if (report.what.isEmpty()) {
      report.what = report.fatal ? "Killed by " + text : text.replaceFirst(" in loss record.*", "");
    }
  }

  /** A lost block's total includes those that it points to, which have records of their own. */
  private static long directBytes(String what, String total) {
    Matcher direct = Pattern.compile("\\(([0-9,]+) direct").matcher(what);
    return Long.parseLong(direct.find() ? direct.group(1).replace(",", "") : total);
  }

  /** Keeps only the student's own frames. */
  private static void addFrame(Report report, Map<String, String> frame) {
    String function = frame.getOrDefault("fn", "?");
    report.file |= report.leak && function.matches(".*f(d)?open.*");
    boolean own = !frame.getOrDefault("obj", ".so").contains(".so");
    if (own && report.frames.size() < MAX_FRAMES && !function.equals("(below main)")) {
      String place = " (" + frame.get("file") + ":" + frame.get("line") + ")";
      report.frames.add(function + (frame.containsKey("line") ? place : ""));
    }
  }
}
