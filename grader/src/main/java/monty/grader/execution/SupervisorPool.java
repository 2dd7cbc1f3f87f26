package monty.grader.execution;

import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Queue;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.ConcurrentLinkedQueue;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.function.Function;

/** The supervisors of one submission: started when first needed, and reused until closed. */
public final class SupervisorPool implements AutoCloseable {
  private final Sandbox sandbox;
  private final Queue<Supervisor> idle = new ConcurrentLinkedQueue<>();
  private final Map<String, byte[]> installed = new ConcurrentHashMap<>();
  private final AtomicInteger runs = new AtomicInteger();

  public SupervisorPool(Sandbox sandbox) {
    this.sandbox = sandbox;
  }

  /** Gives every later run a file to read or execute at {@link Request#installed}. */
  public void install(String name, byte[] bytes) {
    installed.put(name, bytes);
  }

  /** Whether what one run does outside its folder can be seen by the next. */
  public boolean sharesFilesBetweenRuns() {
    return sandbox.seesHostFiles();
  }

  /** Counts the commands that it has been given. */
  public int runs() {
    return runs.get();
  }

  public Outcome run(Request request) {
    return run(List.of(request)).get(0);
  }

  public List<Outcome> run(List<Request> requests) {
    if (requests.isEmpty()) {
      return List.of();
    }
    runs.addAndGet(requests.size());
    return withSupervisor(
        supervisor -> {
          installed.forEach(supervisor::install);
          return supervisor.run(requests);
        });
  }

  /** Whether a program has the same addresses in every run. */
  public boolean fixesAddresses() {
    return withSupervisor(supervisor -> supervisor.handshake().fixesAddresses());
  }

  /** Takes an idle one, or starts one. One that fails in any way is not used again. */
  private <T> T withSupervisor(Function<Supervisor, T> work) {
    Supervisor supervisor = Objects.requireNonNullElseGet(idle.poll(), sandbox::start);
    try {
      T result = work.apply(supervisor);
      idle.add(supervisor);
      return result;
    } catch (RuntimeException | Error e) {
      supervisor.close();
      throw e;
    }
  }

  @Override
  public void close() {
    idle.forEach(Supervisor::close);
  }
}
