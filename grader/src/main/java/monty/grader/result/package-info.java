/**
 * The one result model: immutable records that every report format is written from. Their
 * components are the fields of {@code report.json}, so renaming one changes a stored format. A part
 * marked {@code @JsonUnwrapped} has its fields written among those of its owner.
 */
package monty.grader.result;
