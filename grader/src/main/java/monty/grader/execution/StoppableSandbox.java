package monty.grader.execution;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import monty.grader.text.MachineFault;

/** A sandbox that another thread can stop. Every run in it then ends in a {@link MachineFault}. */
public final class StoppableSandbox implements Sandbox {
  private final Sandbox sandbox;
  private final List<Supervisor> started = new ArrayList<>();
  private volatile boolean stopped;

  public StoppableSandbox(Sandbox sandbox) {
    this.sandbox = sandbox;
  }

  public synchronized void stop() {
    stopped = true;
    started.forEach(Supervisor::close);
  }

  public boolean isStopped() {
    return stopped;
  }

  @Override
  public synchronized Supervisor start() {
    if (stopped) {
      throw new MachineFault("the run was cancelled");
    }
    Supervisor supervisor = sandbox.start();
    started.add(supervisor);
    return supervisor;
  }

  @Override
  public Optional<List<String>> command(String name) {
    return sandbox.command(name);
  }

  @Override
  public Optional<byte[]> helper(String name) {
    return sandbox.helper(name);
  }

  @Override
  public String machine() {
    return sandbox.machine();
  }

  @Override
  public List<String> gaps() {
    return sandbox.gaps();
  }

  @Override
  public boolean seesHostFiles() {
    return sandbox.seesHostFiles();
  }

  @Override
  public boolean startsQuickly() {
    return sandbox.startsQuickly();
  }

  @Override
  public String toString() {
    return sandbox.toString();
  }
}
