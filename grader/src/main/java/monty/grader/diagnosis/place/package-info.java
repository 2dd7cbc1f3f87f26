/**
 * Takes the bugs of each problem, and gives the line of C to edit. It traces a bug's example and
 * some short scripts of its own, and picks among the code that only the failing runs go through.
 * Its one entry is {@code PlaceFinder}. No verdict and no mark depends on a place, a hidden case is
 * never traced, and a fault here costs only that place.
 */
package monty.grader.diagnosis.place;
