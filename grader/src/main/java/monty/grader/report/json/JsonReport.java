package monty.grader.report.json;

import com.fasterxml.jackson.core.JsonGenerator;
import java.io.IOException;
import java.io.OutputStream;
import monty.grader.output.OutputFolder;
import monty.grader.output.Staging;
import monty.grader.report.FormatWriter;
import monty.grader.result.Header;
import monty.grader.result.SubmissionResult;

/** Writes {@code report.json}, whose schema is {@code docs/report.schema.json}. */
public final class JsonReport implements FormatWriter {

  private final OutputStream out;
  private final JsonGenerator json;

  public JsonReport(Staging staging, Header header) throws IOException {
    out = staging.create(OutputFolder.JSON);
    json = Json.generator(out);
    json.writeStartObject();
    json.writeNumberField("format", Json.FORMAT);
    json.writeObjectField("run", header);
    json.writeArrayFieldStart("submissions");
  }

  @Override
  public void add(SubmissionResult submission) throws IOException {
    json.writeObject(submission);
  }

  @Override
  public void finish() throws IOException {
    json.writeEndArray();
    json.writeEndObject();
    json.writeRaw('\n');
    json.close();
    out.close();
  }
}
