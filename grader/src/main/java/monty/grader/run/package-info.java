/** The plain run: one suite, one program, and its reports. {@code PlainRun} is the whole of it. */
package monty.grader.run;
