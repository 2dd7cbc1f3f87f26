/** Users' text and files: decoding, showing safely, near misses, and whose fault an error is. */
package monty.grader.text;
