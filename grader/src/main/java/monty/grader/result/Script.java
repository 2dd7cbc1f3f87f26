package monty.grader.result;

import io.soabase.recordbuilder.core.RecordBuilder;
import java.util.List;

/**
 * What a failed case gave the program.
 *
 * @param line the line at which the results first differ, or 0 if that cannot be told
 * @param features the opcodes and the unusual things in it
 */
@RecordBuilder
public record Script(List<String> arguments, Excerpt source, int line, List<String> features)
    implements ScriptBuilder.With {}
