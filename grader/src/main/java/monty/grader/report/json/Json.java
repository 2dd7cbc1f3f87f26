package monty.grader.report.json;

import com.fasterxml.jackson.annotation.JsonInclude;
import com.fasterxml.jackson.annotation.JsonSetter;
import com.fasterxml.jackson.annotation.JsonValue;
import com.fasterxml.jackson.annotation.Nulls;
import com.fasterxml.jackson.core.JsonGenerator;
import com.fasterxml.jackson.core.StreamWriteFeature;
import com.fasterxml.jackson.core.util.DefaultIndenter;
import com.fasterxml.jackson.core.util.DefaultPrettyPrinter;
import com.fasterxml.jackson.core.util.Separators;
import com.fasterxml.jackson.databind.DeserializationFeature;
import com.fasterxml.jackson.databind.ObjectMapper;
import com.fasterxml.jackson.databind.SerializationFeature;
import com.fasterxml.jackson.databind.introspect.Annotated;
import com.fasterxml.jackson.databind.introspect.AnnotatedParameter;
import com.fasterxml.jackson.databind.introspect.JacksonAnnotationIntrospector;
import com.fasterxml.jackson.databind.json.JsonMapper;
import java.io.IOException;
import java.io.OutputStream;
import java.lang.reflect.RecordComponent;
import monty.grader.text.Keyword;
import org.jspecify.annotations.Nullable;

/** How the result model maps to JSON. */
public final class Json {
  /** The version of {@code report.json} and of the resume files. */
  public static final int FORMAT = 1;

  public static final ObjectMapper MAPPER =
      JsonMapper.builder()
          .annotationIntrospector(new RequiredFields())
          .addMixIn(Keyword.class, KeywordAsText.class)
          .defaultPropertyInclusion(
              JsonInclude.Value.construct(
                  JsonInclude.Include.NON_NULL, JsonInclude.Include.NON_NULL))
          // Fields may be added within a format, so a reader passes over those that it lacks.
          .disable(DeserializationFeature.FAIL_ON_UNKNOWN_PROPERTIES)
          .disable(SerializationFeature.FLUSH_AFTER_WRITE_VALUE)
          .disable(StreamWriteFeature.AUTO_CLOSE_TARGET)
          .build();

  private Json() {}

  /** Refuses a null or missing field, unless it is a flag or its record allows that. */
  private static final class RequiredFields extends JacksonAnnotationIntrospector {
    @Override
    public JsonSetter.Value findSetterInfo(Annotated member) {
      if (!(member instanceof AnnotatedParameter parameter)
          || !parameter.getDeclaringClass().isRecord()) {
        return super.findSetterInfo(member);
      }
      RecordComponent field =
          parameter.getDeclaringClass().getRecordComponents()[parameter.getIndex()];
      boolean optional =
          field.getType() == boolean.class
              || field.getAnnotatedType().isAnnotationPresent(Nullable.class);
      return JsonSetter.Value.construct(optional ? Nulls.SET : Nulls.FAIL, Nulls.FAIL);
    }
  }

  private interface KeywordAsText {
    @JsonValue
    @SuppressWarnings("unused") // Jackson reads the annotation.
    String keyword();
  }

  /**
   * Starts a line for each item of a list, which is easy to grep and diff, and has no other space.
   */
  public static JsonGenerator generator(OutputStream out) throws IOException {
    Separators tight =
        Separators.createDefaultInstance()
            .withObjectFieldValueSpacing(Separators.Spacing.NONE)
            .withArrayEmptySeparator("");
    DefaultPrettyPrinter layout =
        new DefaultPrettyPrinter(tight)
            .withArrayIndenter(new DefaultIndenter("", "\n"))
            .withObjectIndenter(null);
    return MAPPER.createGenerator(out).setPrettyPrinter(layout);
  }
}
