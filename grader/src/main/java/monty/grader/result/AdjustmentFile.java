package monty.grader.result;

import java.util.List;

/**
 * What a report remembers of the teacher's file, besides the rows that are with their submissions.
 *
 * @param id tells this version of the file from the others
 * @param replaced the ids of those whose place it has taken, which a shard must not bring back
 * @param unassigned the rows that belong to no submission of the report
 */
public record AdjustmentFile(String id, List<String> replaced, List<OwnedAdjustment> unassigned) {}
