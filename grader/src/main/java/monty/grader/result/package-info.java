/**
 * The one result model: immutable records that every report format is written from. Their
 * components are the fields of {@code report.json}, so renaming one changes a stored format.
 */
package monty.grader.result;
