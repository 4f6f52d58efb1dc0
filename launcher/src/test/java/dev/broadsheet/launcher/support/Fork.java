package dev.broadsheet.launcher.support;

import dev.broadsheet.shared.infra.net.FreePorts;
import java.nio.file.Path;
import java.time.Duration;
import java.util.stream.IntStream;
import org.awaitility.Awaitility;
import org.junit.jupiter.api.extension.Extension;

/**
 * This JVM, as one of those that Maven runs side by side. JUnit loads it before the first test.
 * Each fork has its own PostgreSQL, Redis and ports, and shares the processor.
 */
public final class Fork implements Extension {
  /** From 1 up, or 0 outside Maven. */
  public static final int NUMBER = Integer.parseInt(System.getProperty("test.fork", "0"));

  /** The range of free ports has room for three forks. */
  private static final int PORTS_OF_A_FORK = 4000;

  /** Four listeners, two embedded services and two ports for a cluster, and some to spare. */
  private static final int PORTS_OF_A_PROCESS = 12;

  static {
    Awaitility.setDefaultTimeout(Duration.ofSeconds(30));
    Awaitility.setDefaultPollDelay(Duration.ZERO);
    if (NUMBER > 0) {
      // A build in another checkout begins elsewhere.
      int checkout = Path.of("").toAbsolutePath().hashCode() & 0xffff;
      System.setProperty(FreePorts.START, Integer.toString(checkout + NUMBER * PORTS_OF_A_FORK));
    }
  }

  /**
   * Java's option that gives a server process some of this fork's ports. A server picks its ports
   * seconds before it listens on them, so nobody else may pick the same.
   */
  static synchronized String portsForAProcess() {
    int[] ports = IntStream.generate(OutsidePrograms::freePort).limit(PORTS_OF_A_PROCESS).toArray();
    return "-D" + FreePorts.START + "=" + ports[0];
  }
}
