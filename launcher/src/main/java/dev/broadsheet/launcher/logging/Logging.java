package dev.broadsheet.launcher.logging;

import static java.nio.charset.StandardCharsets.UTF_8;

import ch.qos.logback.classic.AsyncAppender;
import ch.qos.logback.classic.LoggerContext;
import ch.qos.logback.classic.spi.ILoggingEvent;
import ch.qos.logback.core.ConsoleAppender;
import ch.qos.logback.core.encoder.LayoutWrappingEncoder;
import dev.broadsheet.shared.json.Keyword;
import dev.broadsheet.shared.log.Log;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;
import org.slf4j.bridge.SLF4JBridgeHandler;

/** Sends the log to standard error, from a thread of its own. */
public final class Logging {
  private static final int QUEUE_LENGTH = 8192;

  /** How lines look. */
  public enum Format implements Keyword {
    AUTO,
    TEXT,
    JSON;

    @Override
    public String toString() {
      return keyword();
    }
  }

  private Logging() {}

  public static void start(LogLevels levels, Format format) {
    LoggerContext context = context();
    context.reset();
    LayoutWrappingEncoder<ILoggingEvent> encoder = new LayoutWrappingEncoder<>();
    encoder.setLayout(
        new LineLayout(format == Format.JSON || (format == Format.AUTO && !onTerminal())));
    encoder.setCharset(UTF_8);
    ConsoleAppender<ILoggingEvent> stderr = new ConsoleAppender<>();
    stderr.setTarget("System.err");
    stderr.setContext(context);
    stderr.setEncoder(encoder);
    stderr.start();

    AsyncAppender queue = new AsyncAppender();
    queue.setContext(context);
    queue.setQueueSize(QUEUE_LENGTH);
    // When nobody reads the output, lines are dropped: an event loop must never wait for a pipe.
    queue.setNeverBlock(true);
    queue.addAppender(stderr);
    queue.start();

    context.getLogger(Logger.ROOT_LOGGER_NAME).addAppender(queue);
    context.getLogger(Logger.ROOT_LOGGER_NAME).setLevel(levels.ofLibraries());
    for (Log category : Log.values()) {
      context.getLogger(category.logger().getName()).setLevel(levels.of(category));
    }
    // Liquibase and the JDBC driver log through java.util.logging.
    // Their errors also arrive as exceptions, which are reported once, in plain words.
    List.of("liquibase", "org.postgresql", "io.vertx.redis.client.impl")
        .forEach(name -> context.getLogger(name).setLevel(ch.qos.logback.classic.Level.OFF));
    SLF4JBridgeHandler.removeHandlersForRootLogger();
    SLF4JBridgeHandler.install();
  }

  /** Writes what is still queued, and ends the log. */
  public static void flush() {
    context().stop();
  }

  private static LoggerContext context() {
    return (LoggerContext) LoggerFactory.getILoggerFactory();
  }

  /** Java can only ask about standard input and output. Linux also tells of standard error. */
  @SuppressWarnings("SystemConsoleNull") // Java 22 to 24 always have a console, and then get text.
  public static boolean onTerminal() {
    try {
      return Files.readSymbolicLink(Path.of("/proc/self/fd/2"))
          .toString()
          .matches("/dev/(pts/|tty|console).*");
    } catch (IOException notLinux) {
      return System.console() != null;
    }
  }
}
