package monty.grader.similarity;

import static java.nio.charset.StandardCharsets.UTF_8;

import com.fasterxml.jackson.databind.ObjectMapper;
import com.fasterxml.jackson.databind.node.ObjectNode;
import gg.jte.ContentType;
import gg.jte.TemplateEngine;
import gg.jte.output.StringOutput;
import java.io.IOException;
import java.nio.file.Path;
import monty.grader.text.AtomicFile;
import monty.grader.text.MachineFault;
import monty.grader.text.Resources;
import monty.grader.text.Words;

/** Writes {@code similarity.html} and {@code similarity.json}. */
public final class SimilarityReport {
  public static final String PAGE = "similarity.html";

  private static final String STYLESHEET = "report.css";

  private SimilarityReport() {}

  public static void write(Similarity similarity, Path out) {
    ObjectMapper mapper = new ObjectMapper();
    StringOutput html = new StringOutput();
    TemplateEngine.createPrecompiled(ContentType.Html).render("similarity.jte", similarity, html);
    try {
      ObjectNode json =
          mapper
              .createObjectNode()
              .put("format", 1)
              .setAll(mapper.<ObjectNode>valueToTree(similarity));
      AtomicFile.write(
          out.resolve("similarity.json"), (json.toPrettyString() + "\n").getBytes(UTF_8));
      AtomicFile.write(out.resolve(STYLESHEET), Resources.read("/" + STYLESHEET));
      AtomicFile.write(out.resolve(PAGE), html.toString().getBytes(UTF_8));
    } catch (IOException e) {
      throw new MachineFault("cannot write in " + out + ": " + Words.reason(e), e);
    }
  }
}
