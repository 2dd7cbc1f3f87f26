package monty.grader.classroom;

import java.nio.file.Path;
import java.util.ArrayDeque;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Queue;
import java.util.TreeMap;
import java.util.stream.Stream;
import monty.grader.report.json.ReportReader;
import monty.grader.result.Header;
import monty.grader.result.Shard;
import monty.grader.result.SubmissionResult;
import monty.grader.result.Toolchain;
import monty.grader.run.CaseShards;
import monty.grader.text.BadInput;

/** The reports of all the shards of one run, read together in the order of a single run. */
final class Shards implements AutoCloseable {
  private final Map<Integer, ReportReader> readers = new TreeMap<>();
  private final Queue<ReportReader> turns = new ArrayDeque<>();
  private final Header header;

  /**
   * Opens the reports.
   *
   * @throws BadInput if one is missing, repeated, or of another run
   */
  Shards(List<Path> folders) {
    Header first = null;
    for (Path folder : folders) {
      ReportReader reader = new ReportReader(folder);
      Header own = reader.header();
      first = first == null ? own : first;
      if (!own.digests().settings().equals(first.digests().settings())) {
        throw new BadInput(
            folder, "graded with a different suite, settings or compiler than " + folders.get(0));
      }
      if (hasRandomAddresses(own) != hasRandomAddresses(first)) {
        String message =
            "of it and %s, only one was graded with random addresses; grade every shard on a like machine";
        throw new BadInput(folder, message.formatted(folders.get(0)));
      }
      if (!own.digests().inputs().equals(first.digests().inputs())
          || own.shard().count() != first.shard().count()) {
        String message =
            "shard %s is of different submissions, or another split, than %s; grade every shard from the same download, or the same commits and deadline";
        throw new BadInput(folder, message.formatted(own.shard(), folders.get(0)));
      }
      if (readers.put(own.shard().index(), reader) != null) {
        throw new BadInput(folder, "shard " + own.shard() + " is repeated");
      }
    }
    Header shared = Objects.requireNonNull(first);
    for (int index = 1; index <= shared.shard().count(); index++) {
      if (!readers.containsKey(index)) {
        throw new BadInput("shard " + new Shard(index, shared.shard().count()) + " is missing");
      }
    }
    turns.addAll(readers.values());
    int count =
        readers.values().stream().mapToInt(reader -> reader.header().submissionCount()).sum();
    List<Toolchain> toolchains =
        readers.values().stream()
            .flatMap(reader -> Stream.ofNullable(reader.header().toolchain()))
            .toList();
    header =
        shared.whole(
            shared.subject() == Header.Subject.CLASS ? count : 1,
            toolchains.isEmpty() ? null : Toolchain.ofAll(toolchains));
  }

  private static boolean hasRandomAddresses(Header run) {
    return run.toolchain() != null && run.toolchain().randomAddresses();
  }

  Header header() {
    return header;
  }

  /** Takes from each shard in turn, which undoes {@link Shard#select}. */
  Optional<SubmissionResult> next() {
    for (ReportReader reader = turns.poll(); reader != null; reader = turns.poll()) {
      Optional<SubmissionResult> next = reader.next();
      if (next.isPresent()) {
        turns.add(reader);
        return next;
      }
    }
    return Optional.empty();
  }

  /** Joins the shards of one program, each of which has some of its cases. */
  SubmissionResult joined() {
    Stream<Optional<SubmissionResult>> all =
        Stream.generate(this::next).takeWhile(Optional::isPresent);
    return CaseShards.join(all.map(Optional::orElseThrow).toList(), header.tasks());
  }

  @Override
  public void close() {
    readers.values().forEach(ReportReader::close);
  }
}
