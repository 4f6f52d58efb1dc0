package dev.broadsheet.launcher.support;

import static org.assertj.core.api.Assertions.assertThat;
import static org.awaitility.Awaitility.await;

import dev.broadsheet.db.DatabaseUrl;
import dev.broadsheet.shared.domain.text.Escapes;
import dev.broadsheet.shared.infra.redis.RedisUrl;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.awaitility.core.ConditionFactory;

/** The packaged jar, run as an operator would run it. */
public final class ServerProcess implements AutoCloseable {
  public static final Path JAR = Path.of("target", "broadsheet.jar").toAbsolutePath();
  public static final Map<String, String> WITH_ADMIN =
      Map.of(
          "BROADSHEET_ADMIN_EMAIL", TestSite.EMAIL, "BROADSHEET_ADMIN_PASSWORD", TestSite.PASSWORD);

  private static final Duration LIMIT = Duration.ofMinutes(2);

  private final Process process;
  private final Path out;
  private final Path err;

  /** Runs {@code serve} in the folder, on free ports unless the arguments name others. */
  public ServerProcess(Path folder, Map<String, String> environment, String... arguments) {
    this(
        folder,
        environment,
        List.of(),
        Stream.concat(Stream.of("serve"), Stream.of(arguments)).toList());
  }

  /** Runs any other command. */
  public static ServerProcess run(
      Path folder, Map<String, String> environment, String... arguments) {
    return new ServerProcess(folder, environment, List.of(), List.of(arguments));
  }

  /** Runs a command that a file's permissions bind, also where the tests run as root. */
  public static ServerProcess unprivileged(
      Path folder, Map<String, String> environment, String... arguments) {
    List<String> wrapper =
        System.getProperty("user.name").equals("root")
            ? List.of(
                OutsidePrograms.require("setpriv").toString(),
                "--bounding-set=-all",
                "--inh-caps=-all")
            : List.of();
    return new ServerProcess(folder, environment, wrapper, List.of(arguments));
  }

  /** Runs {@code serve} through a command that ends by becoming its last arguments. */
  public static ServerProcess under(
      List<String> wrapper, Path folder, Map<String, String> environment) {
    return new ServerProcess(folder, environment, wrapper, List.of("serve"));
  }

  /** The variables that name a site's PostgreSQL and Redis, and its first admin. */
  public static Map<String, String> on(DatabaseUrl database, RedisUrl redis) {
    Map<String, String> environment = new HashMap<>(WITH_ADMIN);
    environment.put(
        "BROADSHEET_DATABASE_URL",
        "postgres://"
            + database.user()
            + ":"
            + Escapes.encode(database.password().value())
            + "@"
            + database
            + "?sslmode="
            + database.sslMode().value);
    environment.put("BROADSHEET_REDIS_URL", "redis://:" + redis.password().value() + "@" + redis);
    return environment;
  }

  public long pid() {
    return process.pid();
  }

  /** From the line that it logs when it has started, where the name is such as {@code apiPort}. */
  public int port(String name) {
    origin();
    Pattern pattern = Pattern.compile("\"" + name + "\":(\\d+)");
    return Integer.parseInt(
        patiently()
            .until(() -> pattern.matcher(log()).results().findFirst(), Optional::isPresent)
            .orElseThrow()
            .group(1));
  }

  public Client at(String portName) {
    return new Client("http://localhost:" + port(portName));
  }

  /** Asks it to stop, and does not wait. */
  public void signal() {
    process.destroy();
  }

  private ServerProcess(
      Path folder, Map<String, String> environment, List<String> wrapper, List<String> arguments) {
    this(folder, environment, wrapper, ClassArchive.options(), arguments);
  }

  ServerProcess(
      Path folder,
      Map<String, String> environment,
      List<String> wrapper,
      List<String> javaOptions,
      List<String> arguments) {
    out = Unchecked.get(() -> Files.createTempFile(folder, "out", ".txt"));
    err = Unchecked.get(() -> Files.createTempFile(folder, "err", ".txt"));
    List<String> command =
        new ArrayList<>(
            List.of(
                Path.of(System.getProperty("java.home"), "bin", "java").toString(),
                "-Djava.io.tmpdir=" + folder,
                // It does not run for long enough to gain by the optimising compiler.
                "-XX:TieredStopAtLevel=1",
                "-XX:+UseSerialGC",
                // As the start script does. Memory that is used again costs no page faults.
                "-XX:MaxNewSize=48m",
                Fork.portsForAProcess(),
                "-jar",
                JAR.toString()));
    command.addAll(1, javaOptions);
    command.addAll(arguments);
    command.addAll(0, wrapper);
    ProcessBuilder builder =
        new ProcessBuilder(command)
            .directory(folder.toFile())
            .redirectOutput(out.toFile())
            .redirectError(err.toFile());
    // The JVM announces JAVA_TOOL_OPTIONS on standard error.
    builder
        .environment()
        .keySet()
        .removeIf(name -> name.startsWith("BROADSHEET_") || name.endsWith("_OPTIONS"));
    List.of("PORT", "ADMIN_PORT", "API_PORT", "MANAGEMENT_PORT")
        .forEach(port -> builder.environment().put("BROADSHEET_" + port, "0"));
    builder.environment().putAll(environment);
    process = Unchecked.get(builder::start);
  }

  public String output() {
    return Unchecked.get(() -> Files.readString(out));
  }

  public String log() {
    return Unchecked.get(() -> Files.readString(err));
  }

  /** Waits for the server to run, and gives the address that it printed. */
  public String origin() {
    return printed("running at (\\S+)\\s");
  }

  public String setupLink() {
    return printed("(http\\S+/admin/setup\\S+)\\s");
  }

  private static ConditionFactory patiently() {
    return await().atMost(LIMIT).pollInterval(Duration.ofMillis(25));
  }

  private String printed(String pattern) {
    patiently().until(() -> !process.isAlive() || output().contains("running at"));
    Matcher found = Pattern.compile(pattern).matcher(output());
    assertThat(found.find()).as("%s in %s%s", pattern, output(), log()).isTrue();
    return found.group(1);
  }

  public Client client() {
    return new Client(origin());
  }

  public int exitCode() {
    patiently().until(() -> !process.isAlive());
    return process.exitValue();
  }

  /** The one line with which the server refused to start. */
  public String refusal() {
    assertThat(exitCode()).as(log()).isNotZero();
    assertThat(log().lines()).hasSize(1);
    assertThat(output()).isEmpty();
    return log().strip();
  }

  /** What a command printed that did its work. */
  public String success() {
    assertThat(exitCode()).as(log()).isZero();
    return output();
  }

  public void killOutright() {
    process.destroyForcibly();
    exitCode();
  }

  /** The processes that run programs from under the folder. */
  public static List<ProcessHandle> runningFrom(Path folder) {
    String prefix = Unchecked.get(() -> folder.toRealPath().toString());
    return ProcessHandle.allProcesses()
        .filter(other -> other.info().command().orElse("").startsWith(prefix))
        .toList();
  }

  /** The JVM takes this signal as it takes Ctrl-C, which a build in the background would ignore. */
  @Override
  public void close() {
    process.destroy();
    exitCode();
    assertThat(log()).doesNotContain("BlockedThreadChecker", "\"level\":\"error\"");
  }
}
