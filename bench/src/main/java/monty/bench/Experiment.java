package monty.bench;

import static java.nio.charset.StandardCharsets.ISO_8859_1;

import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Random;
import java.util.Set;
import java.util.TreeMap;
import java.util.function.Consumer;
import java.util.function.Supplier;
import java.util.stream.Collectors;
import monty.grader.build.Builder;
import monty.grader.execution.Workers;
import monty.grader.intake.Submission;
import monty.grader.result.Problem;
import monty.grader.result.Status;
import monty.grader.text.BadInput;
import monty.grader.text.Refusal;
import monty.grader.text.Words;

/** Plants bugs in one program, and has them graded alone, in pairs and five at once. */
final class Experiment {
  private static final String ORIGINAL = "original";

  /** With few bugs to draw from, there may not be as many different sets as are wanted. */
  private static final int TRIES_FOR_A_SET = 20;

  private static final int COPIES = 2;

  private final Grader grader;
  private final Path out;
  private final Consumer<String> progress;
  private final Map<String, byte[]> files;
  private final Grader.Cost originalCost;
  private final Measurer measurer;
  private final List<Mutation> mutations = new ArrayList<>();

  private final List<Mutant> mutants = new ArrayList<>();
  private final List<Mutation> unbuilt = new ArrayList<>();
  private final List<Mutation> survivors = new ArrayList<>();
  private int rounds;

  /**
   * What an experiment gave.
   *
   * @param inherited the problems that the original has itself
   * @param unbuilt the mutations that do not compile
   * @param survivors those that change nothing that the grader sees
   * @param fatal how many single bugs were too grave to be combined
   */
  record Result(
      Grader.Cost originalCost,
      List<Problem> inherited,
      List<Mutation> unbuilt,
      List<Mutation> survivors,
      int fatal,
      List<Mutant> mutants) {}

  /** A program that is still to be graded. */
  private record Plan(String name, List<Mutation> bugs, List<Mutant> parts) {}

  /** Grades the program as it is. Every mutant and report goes into {@code out}. */
  Experiment(Grader grader, Path program, Path out, Consumer<String> progress) throws IOException {
    this.grader = grader;
    this.out = out;
    this.progress = progress;
    try {
      files = Submission.at(program, path -> false).read();
    } catch (Refusal e) {
      throw new BadInput(program, e.reason());
    }
    if (files.keySet().stream().noneMatch(file -> file.endsWith(".c"))) {
      throw new BadInput(program, "it has no .c file");
    }
    Grader.Graded original =
        Objects.requireNonNull(
            grader.grade(Map.of(ORIGINAL, files), out.resolve(ORIGINAL)).get(ORIGINAL));
    if (original.result().status() != Status.GRADED) {
      throw new BadInput(program, "it does not build; grader run --source shows why");
    }
    Replayer replayer = new Replayer(grader);
    Builder.Result built = replayer.build(files);
    if (!replayer.showsAValue(built.program())) {
      throw new BadInput(program, "its push and pall do not work, so no planted bug could show");
    }
    originalCost = original.cost();
    measurer = new Measurer(grader.suite(), replayer, files, original.result());
    for (String file : built.sources()) {
      mutations.addAll(Mutator.mutationsOf(file, new String(files.get(file), ISO_8859_1)));
    }
  }

  /**
   * Finds this many single bugs, and makes as many pairs of them and half as many fives. A quarter
   * as many are pasted into other functions.
   */
  Result run(long seed, int bugs) throws IOException {
    Random random = new Random(seed);
    Collections.shuffle(mutations, random);
    int drawn = 0;
    while (mutants.size() < bugs && drawn < mutations.size()) {
      List<Plan> plans = new ArrayList<>();
      for (; plans.size() < bugs - mutants.size() && drawn < mutations.size(); drawn++) {
        plans.add(new Plan("m%03d".formatted(drawn + 1), List.of(mutations.get(drawn)), List.of()));
      }
      grade(plans);
    }
    List<Mutant> mild = mutants.stream().filter(mutant -> !measurer.isFatal(mutant)).toList();
    int fatal = mutants.size() - mild.size();
    grade(combine(mild, 2, bugs, random));
    grade(combine(mild, 5, bugs / 2, random));
    paste(mild, bugs / 4);
    return new Result(originalCost, measurer.inherited(), unbuilt, survivors, fatal, mutants);
  }

  /** Each copy is graded alone too, which tells whose problem is whose. */
  private void paste(List<Mutant> singles, int count) throws IOException {
    List<Plan> sets = new ArrayList<>();
    for (Mutant single : singles) {
      List<Plan> copies = new ArrayList<>();
      Set<CFunction> taken = new HashSet<>();
      for (Mutation other : mutations) {
        if (sets.size() < count
            && copies.size() < COPIES
            && other.isCopyOf(single.bugs().get(0))
            && taken.add(other.function())) {
          copies.add(new Plan(single.name() + "-" + taken.size(), List.of(other), List.of()));
        }
      }
      int known = mutants.size();
      grade(copies);
      List<Mutant> parts = new ArrayList<>(List.of(single));
      List<Mutant> graded = mutants.subList(known, mutants.size());
      graded.stream().filter(copy -> !measurer.isFatal(copy)).forEach(parts::add);
      // They were not drawn, so they do not count among the single bugs.
      graded.clear();
      if (parts.size() > 1) {
        sets.add(planOf(parts));
      }
    }
    grade(sets);
  }

  private static Plan planOf(List<Mutant> parts) {
    String name = parts.stream().map(Mutant::name).collect(Collectors.joining("+"));
    return new Plan(name, parts.stream().map(part -> part.bugs().get(0)).toList(), parts);
  }

  /** The bugs of a set lie in different functions, so that a place can be right for only one. */
  private static List<Plan> combine(List<Mutant> singles, int size, int count, Random random) {
    Map<String, Plan> plans = new LinkedHashMap<>();
    List<Mutant> deck = new ArrayList<>(singles);
    for (int tries = 0; plans.size() < count && tries < TRIES_FOR_A_SET * count; tries++) {
      Collections.shuffle(deck, random);
      Set<CFunction> taken = new HashSet<>();
      List<Mutant> parts = new ArrayList<>();
      for (Mutant single : deck) {
        if (parts.size() < size && taken.add(single.bugs().get(0).function())) {
          parts.add(single);
        }
      }
      if (parts.size() == size) {
        parts.sort(Comparator.comparing(Mutant::name));
        Plan plan = planOf(parts);
        plans.put(plan.name, plan);
      }
    }
    return List.copyOf(plans.values());
  }

  private void grade(List<Plan> plans) throws IOException {
    if (plans.isEmpty()) {
      return;
    }
    progress.accept(
        "grading %s with %s"
            .formatted(
                Words.count(plans.size(), "mutant"),
                Words.count(plans.get(0).bugs.size(), "change")));
    Map<String, Map<String, byte[]>> programs = new TreeMap<>();
    plans.forEach(plan -> programs.put(plan.name, Mutation.apply(plan.bugs, files)));
    Map<String, Grader.Graded> results = grader.grade(programs, out.resolve("round-" + ++rounds));

    List<Supplier<Mutant>> pending = new ArrayList<>();
    for (Plan plan : plans) {
      Grader.Graded graded = Objects.requireNonNull(results.get(plan.name));
      boolean single = plan.parts.isEmpty();
      if (single && graded.result().status() != Status.GRADED) {
        unbuilt.addAll(plan.bugs);
      } else if (single && !measurer.showsABug(graded.result())) {
        survivors.addAll(plan.bugs);
      } else {
        pending.add(() -> measurer.measure(plan.name, plan.bugs, plan.parts, graded));
      }
    }
    mutants.addAll(new Workers(grader.jobs()).map(pending, Supplier::get));
  }
}
