package monty.grader.check.cases;

import java.util.List;
import java.util.Optional;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.stream.Stream;
import monty.grader.check.AuditedRun;
import monty.grader.check.KnownHangs;
import monty.grader.check.Program;
import monty.grader.execution.Limits;
import monty.grader.execution.Outcome;
import monty.grader.suite.Case;

/**
 * Finds out whether a case's results vary by themselves, so that no failure is lost to a second
 * try, and no cause is claimed for one that comes and goes. Safe to call from many threads.
 */
final class Flakiness {
  /**
   * If the audit made no difference, a first failure under it would be followed by this many more,
   * and by none without it, once in 256 times.
   */
  private static final int FAILURES_OF_THE_AUDIT = 8;

  /** Enough to meet, all but once in 800 times, what happens in one run of ten. */
  private static final int ROUNDS = 64;

  private static final int MAX_RETRIES = 8;

  /** For all of a program's cases. More would be wasted on one that has a plain bug. */
  private static final int SPARE_RETRIES = 64;

  /** A retry of a run that hit a limit is slow, and counts as this many. */
  private static final int COST_OF_A_LIMIT = 32;

  /** A run that passes in this part of the time is not a slow one that was near its limit. */
  private static final int QUICK_DIVISOR = 8;

  private final Program program;
  private final int repeat;
  private final KnownHangs hangs;

  /** Once a case is flaky, there is no end to them. */
  private final AtomicInteger spareRetries = new AtomicInteger(SPARE_RETRIES);

  Flakiness(Program program, int repeat, KnownHangs hangs) {
    this.hangs = hangs;
    this.program = program;
    this.repeat = repeat;
  }

  /** Returns a run to show, if the case is flaky. That is one that failed, if any did. */
  Optional<Outcome> evidence(Case testCase, AuditedRun first, Limits limits) {
    Optional<Outcome> found = new Search(testCase, limits).from(first);
    found.ifPresent(flaky -> spareRetries.set(Integer.MAX_VALUE));
    return found;
  }

  private final class Search {
    private final Case testCase;
    private final Limits limits;

    Search(Case testCase, Limits limits) {
      this.testCase = testCase;
      this.limits = limits;
    }

    Optional<Outcome> from(AuditedRun first) {
      Outcome seen = first.outcome();
      for (int i = 1; i < repeat; i++) {
        Outcome again = runPlainly(limits);
        if (!again.repeats(seen)) {
          return Optional.of(passes(seen) ? again : seen);
        }
      }
      if (!passes(seen)) {
        return passesOnARetry(seen) ? Optional.of(seen) : Optional.empty();
      }
      Outcome audited = first.failedUnderAudit();
      if (audited == null) {
        return Optional.empty();
      }
      return audited.timedOut() ? plainTimeout() : unlessTheAuditIsToBlame(audited);
    }

    /**
     * The audit's runs show most flaky programs by themselves. Without it, each failure gets one
     * retry even when none is spare.
     */
    private boolean passesOnARetry(Outcome failed) {
      Limits allowed = failed.hitALimit() ? limits.withTimeDividedBy(QUICK_DIVISOR) : limits;
      if (failed.timedOut() && testCase.isSmall() && program.uninstrumented().isPresent()) {
        allowed = hangs.part(allowed, HangSearch.FIRST_TRY_DIVISOR / QUICK_DIVISOR);
      }
      int cost = failed.hitALimit() ? COST_OF_A_LIMIT : 1;
      int free = program.uninstrumented().isEmpty() ? 1 : 0;
      for (int i = 0; i < MAX_RETRIES && (i < free || spareRetries.addAndGet(-cost) >= 0); i++) {
        if (passes(runPlainly(allowed))) {
          return true;
        }
      }
      return false;
    }

    /** An audited run has only a part of the time, so only a plain timeout is a failure. */
    private Optional<Outcome> plainTimeout() {
      if (!passes(runPlainly(limits.withTimeDividedBy(QUICK_DIVISOR * QUICK_DIVISOR)))) {
        return Optional.empty(); // It is merely slow.
      }
      return Stream.generate(() -> runPlainly(limits))
          .limit(ROUNDS)
          .filter(run -> !passes(run))
          .findFirst();
    }

    /** Runs with and without the audit in turn, until it is clear whether that matters. */
    private Optional<Outcome> unlessTheAuditIsToBlame(Outcome audited) {
      int failures = 0;
      for (int round = 0; round < ROUNDS && failures < FAILURES_OF_THE_AUDIT; round++) {
        AuditedRun again = program.run(List.of(testCase), limits).get(0);
        Outcome plain = again.plain() ? again.outcome() : runPlainly(limits);
        if (!passes(plain)) {
          return Optional.of(plain);
        }
        failures += again.failedUnderAudit() == null ? 0 : 1;
      }
      return failures < FAILURES_OF_THE_AUDIT ? Optional.of(audited) : Optional.empty();
    }

    private Outcome runPlainly(Limits allowed) {
      return program.plain().run(List.of(testCase), allowed).get(0).outcome();
    }

    private boolean passes(Outcome outcome) {
      return Verdicts.passes(testCase, outcome, limits);
    }
  }
}
