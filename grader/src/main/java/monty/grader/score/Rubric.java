package monty.grader.score;

import java.util.List;
import java.util.Map;
import monty.grader.result.Task;

/**
 * What the suite says about charging.
 *
 * @param behaviourOf by the id of each required case that has one
 * @param needingAProgram the ids of the tasks that a program which does nothing cannot earn
 * @param hasBehaviours false for a suite without any, in which every failed case costs its share
 * @param excuses false if every failed case is to count
 */
public record Rubric(
    List<Task> tasks,
    Map<String, String> behaviourOf,
    List<String> needingAProgram,
    boolean hasBehaviours,
    boolean excuses) {}
