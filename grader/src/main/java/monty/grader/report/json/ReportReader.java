package monty.grader.report.json;

import com.fasterxml.jackson.core.JsonParser;
import com.fasterxml.jackson.core.JsonProcessingException;
import com.fasterxml.jackson.core.JsonToken;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.Stream;
import monty.grader.output.OutputFolder;
import monty.grader.result.Header;
import monty.grader.result.ResultSummary;
import monty.grader.result.SubmissionResult;
import monty.grader.text.BadInput;
import monty.grader.text.SavedText;

/** Reads a {@code report.json} one submission at a time. Anything wrong is a {@link BadInput}. */
public final class ReportReader implements AutoCloseable {
  private final Path file;
  private final JsonParser json;
  private final Header header;
  private int read;

  public ReportReader(Path folder) {
    file = folder.resolve(OutputFolder.JSON);
    try {
      SavedText.requireRegular(file);
      json = Json.MAPPER.createParser(Files.newInputStream(file));
      require(json.nextToken() == JsonToken.START_OBJECT);
      header = readUpToSubmissions();
    } catch (IOException e) {
      throw damaged(e);
    }
  }

  /**
   * Reads the report that a run is about to replace, if the folder has one. Someone else's file of
   * that name is none: the run will keep it under another, and say so.
   */
  public static <T> Optional<T> readEarlier(Path folder, Function<ReportReader, T> reading) {
    if (!Files.exists(folder.resolve(OutputFolder.JSON))) {
      return Optional.empty();
    }
    try (ReportReader reader = new ReportReader(folder)) {
      return Optional.of(reading.apply(reader));
    } catch (BadInput e) {
      if (OutputFolder.stateOfReport(folder) == OutputFolder.State.FOREIGN) {
        return Optional.empty();
      }
      throw new BadInput(
          e.getMessage()
              + ". It may hold adjustments, so nothing is replaced. Restore it, or choose another folder with --out, or delete it and give any --adjust file again",
          e);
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
        String message =
            "it is in format %s, which is newer than this grader's format %s; update the grader";
        throw new BadInput(file, message.formatted(format, Json.FORMAT));
      }
    }
    require(format > 0 && found != null && json.nextToken() == JsonToken.START_ARRAY);
    return Objects.requireNonNull(found);
  }

  public Header header() {
    return header;
  }

  /** Reads who is in the rest of the report, passing over their cases. */
  public List<ResultSummary> skim() {
    return Stream.generate(() -> next(ResultSummary.class))
        .takeWhile(Optional::isPresent)
        .map(Optional::orElseThrow)
        .toList();
  }

  public Optional<SubmissionResult> next() {
    return next(SubmissionResult.class);
  }

  private <T> Optional<T> next(Class<T> type) {
    try {
      if (json.nextToken() != JsonToken.START_OBJECT) {
        require(read == header.submissionCount());
        return Optional.empty();
      }
      read++;
      return Optional.of(json.readValueAs(type));
    } catch (IOException e) {
      throw damaged(e);
    }
  }

  private void require(boolean condition) {
    if (!condition) {
      throw new BadInput(file, "not a whole report of this grader");
    }
  }

  private BadInput damaged(IOException e) {
    if (!(e instanceof JsonProcessingException broken)) {
      return new BadInput(file, e);
    }
    String cause = broken.getOriginalMessage().lines().findFirst().orElse("");
    return new BadInput(
        file,
        "not a whole report of this grader: "
            + (cause.startsWith("Unexpected end-of-input") ? "it is cut short" : cause),
        e);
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
