package monty.grader.result;

import java.util.List;

/**
 * Something that valgrind found in a case.
 *
 * @param frames where, innermost first, as {@code function (file:line)}
 */
public record Trace(String caseId, String what, List<String> frames) {}
