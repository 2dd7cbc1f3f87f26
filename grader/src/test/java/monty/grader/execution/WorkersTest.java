package monty.grader.execution;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.List;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.CountDownLatch;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.function.IntConsumer;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

class WorkersTest {
  @Test
  void workDoneMeanwhileGivesItsResultOrItsOwnException() {
    assertThat(Workers.meanwhile(() -> 7).get()).isEqualTo(7);
    assertThatThrownBy(Workers.meanwhile(() -> Integer.parseInt("x"))::get)
        .isInstanceOf(NumberFormatException.class);
  }

  /** Repeated, since it takes a race between one loop's end and another's start. */
  @Test
  void nestedLoopsNeverUseMoreThreadsThanThereAre() {
    Workers workers = new Workers(3);
    for (int round = 0; round < 300; round++) {
      assertAtMostThreeAreBusy(workers);
    }
  }

  private static void assertAtMostThreeAreBusy(Workers workers) {
    AtomicInteger busy = new AtomicInteger();
    List<Integer> items = IntStream.range(0, 20).boxed().toList();
    List<List<Integer>> seen =
        workers.map(
            items,
            outer ->
                workers.map(
                    items,
                    inner -> {
                      int now = busy.incrementAndGet();
                      Thread.yield();
                      busy.decrementAndGet();
                      return now;
                    }));
    assertThat(seen)
        .hasSize(20)
        .allMatch(row -> row.size() == 20 && Set.of(1, 2, 3).containsAll(row));
  }

  @Test
  void anInnerLoopGetsTheThreadThatTheOuterOneHasFinishedWith() {
    Workers workers = new Workers(2);
    Set<Thread> inner = ConcurrentHashMap.newKeySet();
    CountDownLatch both = new CountDownLatch(1);
    workers.forEach(
        2,
        outer ->
            workers.forEach(
                outer * 2000,
                item -> {
                  inner.add(Thread.currentThread());
                  if (inner.size() > 1) {
                    both.countDown();
                  }
                  pauseUntil(both);
                }));
    assertThat(inner).hasSize(2);
  }

  @Test
  void aHelpersFailureIsThrownToTheCaller() {
    Thread caller = Thread.currentThread();
    CountDownLatch failing = new CountDownLatch(1);
    RuntimeException planted = new IllegalStateException("planted");
    IntConsumer work =
        item -> {
          if (!Thread.currentThread().equals(caller)) {
            failing.countDown();
            throw planted;
          }
          // The caller's own item succeeds, and lasts until a helper has taken the other.
          for (int tries = 0; tries < 2000; tries++) {
            pauseUntil(failing);
          }
        };
    assertThatThrownBy(() -> new Workers(2).forEach(2, work)).isSameAs(planted);
  }

  private static void pauseUntil(CountDownLatch latch) {
    try {
      latch.await(5, TimeUnit.MILLISECONDS);
    } catch (InterruptedException e) {
      throw new AssertionError(e);
    }
  }
}
