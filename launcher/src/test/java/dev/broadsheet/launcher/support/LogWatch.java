package dev.broadsheet.launcher.support;

import static org.assertj.core.api.Assertions.assertThat;

import ch.qos.logback.classic.Level;
import ch.qos.logback.classic.spi.ILoggingEvent;
import ch.qos.logback.classic.spi.ThrowableProxyUtil;
import ch.qos.logback.core.AppenderBase;
import java.util.List;
import java.util.Objects;
import java.util.Queue;
import java.util.concurrent.ConcurrentLinkedQueue;
import java.util.stream.Stream;
import org.junit.jupiter.api.extension.AfterAllCallback;
import org.junit.jupiter.api.extension.AfterEachCallback;
import org.junit.jupiter.api.extension.ExtensionContext;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;
import org.slf4j.bridge.SLF4JBridgeHandler;

/** Fails every test during which an event loop was blocked, or an error was logged. */
public final class LogWatch implements AfterEachCallback, AfterAllCallback {
  private static final Queue<String> LINES = new ConcurrentLinkedQueue<>();
  private static final Queue<String> FAULTS = new ConcurrentLinkedQueue<>();

  static {
    AppenderBase<ILoggingEvent> watcher =
        new AppenderBase<>() {
          @Override
          protected void append(ILoggingEvent event) {
            String line =
                event.getFormattedMessage()
                    + " "
                    + event.getKeyValuePairs()
                    + (event.getThrowableProxy() == null
                        ? ""
                        : ThrowableProxyUtil.asString(event.getThrowableProxy()));
            LINES.add(line);
            if (event.getLevel().isGreaterOrEqual(Level.ERROR)
                || event.getLoggerName().contains("BlockedThreadChecker")) {
              FAULTS.add(line);
            }
          }
        };
    watcher.start();
    ((ch.qos.logback.classic.Logger) LoggerFactory.getLogger(Logger.ROOT_LOGGER_NAME))
        .addAppender(watcher);
    SLF4JBridgeHandler.removeHandlersForRootLogger();
    SLF4JBridgeHandler.install();
  }

  /** What the current test has logged. */
  public static List<String> lines() {
    return List.copyOf(LINES);
  }

  /** For a test that causes a fault on purpose. */
  public static List<String> takeFaults() {
    return Stream.generate(FAULTS::poll).takeWhile(Objects::nonNull).toList();
  }

  @Override
  public void afterEach(ExtensionContext context) {
    LINES.clear();
    assertThat(takeFaults()).as("errors and blocked event loops in the log").isEmpty();
  }

  @Override
  public void afterAll(ExtensionContext context) {
    afterEach(context);
  }
}
