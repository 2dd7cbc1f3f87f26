package monty.grader.report.json;

import com.fasterxml.jackson.core.JsonParser;
import com.fasterxml.jackson.core.JsonProcessingException;
import com.fasterxml.jackson.core.JsonToken;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import monty.grader.output.OutputFolder;
import monty.grader.result.Header;
import monty.grader.result.ResultSummary;
import monty.grader.result.SubmissionResult;
import monty.grader.text.BadInput;

/** Reads a {@code report.json} one submission at a time. Anything wrong is a {@link BadInput}. */
public final class ReportReader implements AutoCloseable {
  private final Path file;
  private final JsonParser json;
  private final Header header;
  private int read;

  public ReportReader(Path folder) {
    file = folder.resolve(OutputFolder.JSON);
    try {
      json = Json.MAPPER.createParser(Files.newInputStream(file));
      require(json.nextToken() == JsonToken.START_OBJECT);
      header = readUpToSubmissions();
    } catch (IOException e) {
      throw damaged(e);
    }
  }

  private Header readUpToSubmissions() throws IOException {
    int format = 0;
    Header found = null;
    for (String key; (key = json.nextFieldName()) != null && !key.equals("submissions"); ) {
      json.nextToken();
      switch (key) {
        case "format" -> format = json.getIntValue();
        case "run" -> found = json.readValueAs(Header.class);
        default -> json.skipChildren();
      }
      if (format > Json.FORMAT) {
        throw new BadInput(
            file,
            "it is in format "
                + format
                + ", which is newer than this grader's format "
                + Json.FORMAT
                + "; update the grader");
      }
    }
    require(format > 0 && found != null && json.nextToken() == JsonToken.START_ARRAY);
    Header run = Objects.requireNonNull(found);
    requirePresent(
        run.title(),
        run.suite(),
        run.subject(),
        run.digests().settings(),
        run.digests().inputs(),
        run.shard(),
        run.tasks());
    return run;
  }

  public Header header() {
    return header;
  }

  /** Reads who is in the rest of the report, passing over their cases. */
  public List<ResultSummary> skim() {
    List<ResultSummary> all = new ArrayList<>();
    try {
      while (json.nextToken() == JsonToken.START_OBJECT) {
        ResultSummary next = json.readValueAs(ResultSummary.class);
        requirePresent(next.name(), next.student().source(), next.completion().status());
        all.add(next);
      }
    } catch (IOException e) {
      throw damaged(e);
    }
    return all;
  }

  public Optional<SubmissionResult> next() {
    try {
      if (json.nextToken() != JsonToken.START_OBJECT) {
        require(read == header.submissionCount());
        return Optional.empty();
      }
      read++;
      SubmissionResult next = json.readValueAs(SubmissionResult.class);
      requirePresent(
          next.name(),
          next.student().source(),
          next.status(),
          next.tasks(),
          next.problems(),
          next.cases(),
          next.traces(),
          next.findings());
      return Optional.of(next);
    } catch (IOException e) {
      throw damaged(e);
    }
  }

  private void requirePresent(Object... fields) {
    require(!Arrays.asList(fields).contains(null));
  }

  private void require(boolean condition) {
    if (!condition) {
      throw new BadInput(file, "not a whole report of this grader");
    }
  }

  private BadInput damaged(IOException e) {
    return e instanceof JsonProcessingException broken
        ? new BadInput(
            file,
            "not a whole report of this grader: "
                + broken.getOriginalMessage().lines().findFirst().orElse(""))
        : new BadInput(file, e);
  }

  @Override
  public void close() {
    try {
      json.close();
    } catch (IOException e) {
      throw damaged(e);
    }
  }
}
