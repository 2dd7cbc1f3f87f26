package monty.grader.execution;

import java.io.BufferedInputStream;
import java.io.BufferedOutputStream;
import java.io.ByteArrayOutputStream;
import java.io.DataInputStream;
import java.io.DataOutputStream;
import java.io.EOFException;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Consumer;
import monty.grader.text.MachineFault;

/** One running C supervisor. It does one run at a time, for one thread at a time. */
public final class Supervisor implements AutoCloseable {
  /**
   * How much may be sent ahead of the answers. It fits any system's pipe, so that we never wait to
   * write a request while the supervisor waits to write an answer.
   */
  private static final int WINDOW_BYTES = 16 * 1024;

  private final DataInputStream answers;
  private final DataOutputStream requests;
  private final Consumer<Handshake> stop;
  private final Handshake handshake;
  private final Map<String, byte[]> installed = new HashMap<>();
  private boolean closed;

  /** Takes over the streams. {@code stop} must end the supervisor and wait for it. */
  Supervisor(InputStream from, OutputStream to, Consumer<Handshake> stop) {
    this.answers = new DataInputStream(new BufferedInputStream(from, 1 << 16));
    this.requests = new DataOutputStream(new BufferedOutputStream(to, WINDOW_BYTES));
    this.stop = stop;
    try {
      Frames.writeHandshake(requests);
      requests.flush();
      handshake = Frames.readHandshake(answers);
    } catch (IOException e) {
      stop.accept(Handshake.NONE);
      throw fault(e);
    }
  }

  Handshake handshake() {
    return handshake;
  }

  /** Sends a file, unless it has been sent. */
  void install(String name, byte[] bytes) {
    try {
      if (installed.put(name, bytes) != bytes) {
        Frames.writeInstall(requests, name, bytes);
      }
    } catch (IOException e) {
      throw fault(reportedFault(e));
    }
  }

  public Outcome run(Request request) {
    return run(List.of(request)).get(0);
  }

  /** Runs the requests in order, sending ahead so that the supervisor never waits for the next. */
  public List<Outcome> run(List<Request> batch) {
    List<Outcome> outcomes = new ArrayList<>();
    ByteArrayOutputStream frame = new ByteArrayOutputStream();
    long unanswered = 0;
    try {
      for (int i = 0; i < batch.size(); i++) {
        frame.reset();
        Frames.writeRequest(new DataOutputStream(frame), batch.get(i));
        if (unanswered + frame.size() > WINDOW_BYTES) {
          awaitAnswers(batch.subList(0, i), outcomes);
          unanswered = 0;
        }
        send(frame);
        unanswered += frame.size();
      }
      awaitAnswers(batch, outcomes);
    } catch (IOException e) {
      throw fault(e);
    }
    return outcomes;
  }

  private void send(ByteArrayOutputStream frame) throws IOException {
    try {
      frame.writeTo(requests);
    } catch (IOException e) {
      throw reportedFault(e);
    }
  }

  private void awaitAnswers(List<Request> sent, List<Outcome> outcomes) throws IOException {
    try {
      requests.flush();
    } catch (IOException e) {
      throw reportedFault(e);
    }
    while (outcomes.size() < sent.size()) {
      outcomes.add(Frames.readOutcome(answers, sent.get(outcomes.size()).limits()));
    }
  }

  /** A write fails because the supervisor has quit, and it will have said why. */
  private IOException reportedFault(IOException writeFailure) {
    try {
      Frames.readHandshake(answers);
      return writeFailure;
    } catch (IOException e) {
      return e;
    }
  }

  private static MachineFault fault(IOException e) {
    String cause = e instanceof EOFException ? "it ended unexpectedly" : e.getMessage();
    return new MachineFault("the supervisor failed: " + cause, e);
  }

  /** Any thread may call it, and a run that is under way then fails. */
  @Override
  public synchronized void close() {
    if (!closed) {
      closed = true;
      stop.accept(handshake);
    }
  }
}
