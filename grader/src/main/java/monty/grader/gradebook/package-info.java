/** Says who a student is, and gives them their adjustments, gradebook row and feedback folder. */
package monty.grader.gradebook;
