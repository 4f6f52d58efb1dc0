package dev.broadsheet.launcher.embedded;

import dev.broadsheet.shared.log.Log;
import dev.broadsheet.shared.problem.CommandFailure;
import java.time.Duration;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Timer;
import java.util.TimerTask;

/** Starts embedded services, starts them again when they die, and stops them. */
final class Supervisor {
  private static final Duration INTERVAL = Duration.ofSeconds(2);

  /** Each service, and the processes that it had when it was last looked at. */
  private final Map<EmbeddedService, List<ProcessHandle>> services = new LinkedHashMap<>();

  private final Timer timer = new Timer("broadsheet-supervisor", true);

  Supervisor() {
    timer.schedule(
        new TimerTask() {
          @Override
          public void run() {
            revive();
          }
        },
        INTERVAL.toMillis(),
        INTERVAL.toMillis());
  }

  synchronized void start(EmbeddedService service) {
    services.put(service, List.of());
    service.start();
    services.put(service, service.programs().running());
  }

  private synchronized void revive() {
    services.replaceAll(
        (service, known) ->
            known.isEmpty() || known.stream().anyMatch(ProcessHandle::isAlive)
                ? known
                : revive(service, known));
  }

  private static List<ProcessHandle> revive(EmbeddedService service, List<ProcessHandle> dead) {
    try {
      if (service.programs().running().isEmpty()) {
        Log.DB
            .logger()
            .warn(
                "An embedded service has stopped, and is started again. See {}",
                service.programs().log());
        service.start();
      }
      return service.programs().running();
    } catch (CommandFailure e) {
      Log.DB.logger().warn("{}", e.getMessage());
      return dead;
    }
  }

  /** One that will not stop must not leave the other running. */
  synchronized void stopAll() {
    timer.cancel();
    for (EmbeddedService service : List.copyOf(services.keySet())) {
      try {
        service.stop();
      } catch (CommandFailure e) {
        Log.DB.logger().error("{}", e.getMessage());
      }
    }
    services.clear();
  }
}
