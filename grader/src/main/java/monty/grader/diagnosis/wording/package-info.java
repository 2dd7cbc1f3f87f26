/**
 * Takes the bugs of one problem and its place, and gives what the student reads: the title, the
 * example, the notes and the advice. It says only what runs have shown, and nothing that comes from
 * a hidden case.
 */
package monty.grader.diagnosis.wording;
