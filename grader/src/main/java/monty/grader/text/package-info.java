/** Users' text and files: decoding, showing safely, near misses, and whose fault a failure is. */
package monty.grader.text;
