package monty.grader.report.html;

import static java.nio.charset.StandardCharsets.UTF_8;

import gg.jte.ContentType;
import gg.jte.TemplateEngine;
import gg.jte.output.StringOutput;
import java.util.Map;
import monty.grader.text.Resources;

/** Renders the templates in {@code src/main/jte}. They use no script. */
public final class Templates {
  static final String STYLESHEET = "report.css";

  private static final TemplateEngine ENGINE = TemplateEngine.createPrecompiled(ContentType.Html);
  private static final String STYLE = new String(Resources.read("/" + STYLESHEET), UTF_8);

  private Templates() {}

  static byte[] render(String template, Map<String, Object> parameters) {
    StringOutput html = new StringOutput();
    ENGINE.render(template, parameters, html);
    return html.toString().getBytes(UTF_8);
  }

  /** Returns the text of the stylesheet. */
  public static String style() {
    return STYLE;
  }
}
