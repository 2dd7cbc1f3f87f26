package monty.grader.execution;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.ByteArrayInputStream;
import java.io.OutputStream;
import java.lang.reflect.Proxy;
import java.nio.ByteBuffer;
import java.util.Collections;
import java.util.concurrent.atomic.AtomicInteger;
import org.junit.jupiter.api.Test;

class SupervisorPoolTest {
  @Test
  void aSupervisorIsStoppedWhateverGoesWrong() {
    AtomicInteger stopped = new AtomicInteger();
    byte[] handshake = ByteBuffer.allocate(12).putInt('Y').array();
    Supervisor supervisor =
        new Supervisor(
            new ByteArrayInputStream(handshake),
            OutputStream.nullOutputStream(),
            said -> stopped.incrementAndGet());
    Sandbox sandbox =
        (Sandbox)
            Proxy.newProxyInstance(
                getClass().getClassLoader(),
                new Class<?>[] {Sandbox.class},
                (proxy, method, arguments) -> supervisor);

    try (SupervisorPool pool = new SupervisorPool(sandbox)) {
      assertThatThrownBy(() -> pool.run(Collections.singletonList(null)))
          .isInstanceOf(NullPointerException.class);
    }

    assertThat(stopped).hasValue(1);
  }
}
