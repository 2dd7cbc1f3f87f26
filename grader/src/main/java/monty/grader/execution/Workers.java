package monty.grader.execution;

import java.util.List;
import java.util.Map;
import java.util.Queue;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.CompletionException;
import java.util.concurrent.ConcurrentLinkedQueue;
import java.util.concurrent.ConcurrentSkipListMap;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.concurrent.atomic.AtomicReference;
import java.util.function.Function;
import java.util.function.IntConsumer;
import java.util.function.Supplier;
import monty.grader.text.MachineFault;

/**
 * The threads of a run, shared by nested loops. A loop takes only those that are idle, so the last
 * submissions of a class get the threads that have no more to grade.
 */
public final class Workers {
  private final int count;
  private final AtomicInteger idle;

  /** The thread that calls {@link #forEach} is one of them. */
  public Workers(int count) {
    this.count = count;
    idle = new AtomicInteger(count - 1);
  }

  public int count() {
    return count;
  }

  /** Returns when all items have ended. The first exception stops the rest, and is thrown here. */
  public void forEach(int items, IntConsumer work) {
    Loop loop = new Loop(items, work);
    loop.run();
    try {
      for (Thread helper = loop.helpers.poll(); helper != null; helper = loop.helpers.poll()) {
        helper.join();
      }
    } catch (InterruptedException e) {
      Thread.currentThread().interrupt();
      throw new MachineFault("interrupted", e);
    }
    if (loop.failure.get() instanceof Error error) {
      throw error;
    }
    if (loop.failure.get() instanceof RuntimeException exception) {
      throw exception;
    }
  }

  /** Starts work on a thread of its own. Asking for the result waits, and throws what it threw. */
  public static <T> Supplier<T> meanwhile(Supplier<T> work) {
    CompletableFuture<T> result = CompletableFuture.supplyAsync(work);
    return () -> {
      try {
        return result.join();
      } catch (CompletionException e) {
        throw e.getCause() instanceof RuntimeException own ? own : e;
      }
    };
  }

  public void sideBySide(Runnable... steps) {
    forEach(steps.length, i -> steps[i].run());
  }

  /** Returns the results in the order of the items. */
  public <T, R> List<R> map(List<T> items, Function<T, R> work) {
    Map<Integer, R> results = new ConcurrentSkipListMap<>();
    forEach(items.size(), i -> results.put(i, work.apply(items.get(i))));
    return List.copyOf(results.values());
  }

  private final class Loop {
    private final int items;
    private final IntConsumer work;
    private final AtomicInteger next = new AtomicInteger();
    private final AtomicInteger running = new AtomicInteger(1);
    private final Queue<Thread> helpers = new ConcurrentLinkedQueue<>();
    private final AtomicReference<Throwable> failure = new AtomicReference<>();

    Loop(int items, IntConsumer work) {
      this.items = items;
      this.work = work;
    }

    void run() {
      try {
        for (int i; failure.get() == null && (i = next.getAndIncrement()) < items; ) {
          if (i + 1 < items && idle.getAndUpdate(left -> left > 0 ? left - 1 : left) > 0) {
            running.incrementAndGet();
            Thread helper = new Thread(this::run, "job-" + (i + 1));
            helper.start();
            helpers.add(helper);
          }
          work.accept(i);
        }
      } catch (RuntimeException | Error e) {
        failure.compareAndSet(null, e);
      }
      // The last thread to end leaves its place to the caller, so no other loop can take it first.
      if (running.decrementAndGet() > 0) {
        idle.incrementAndGet();
      }
    }
  }
}
