package dev.broadsheet.shared.view;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.broadsheet.shared.problem.StartFailure;
import io.pebbletemplates.pebble.PebbleEngine;
import io.pebbletemplates.pebble.error.PebbleException;
import io.pebbletemplates.pebble.loader.MemoryLoader;
import io.vertx.core.buffer.Buffer;
import java.io.IOException;
import java.io.StringWriter;
import java.io.UncheckedIOException;
import java.util.Locale;
import java.util.Map;

/**
 * Pebble templates, all compiled at start and kept in memory. Values are escaped unless marked raw.
 */
public final class Templates {
  private final PebbleEngine engine;

  public Templates(Folder folder, Assets assets) {
    MemoryLoader loader = new MemoryLoader();
    folder.files().forEach((name, bytes) -> loader.addTemplate(name, new String(bytes, UTF_8)));
    engine =
        new PebbleEngine.Builder()
            .loader(loader)
            .defaultLocale(Locale.ROOT)
            .extension(new TemplateFunctions(assets))
            .build();
    for (String name : folder.files().keySet()) {
      try {
        engine.getTemplate(name);
      } catch (PebbleException e) {
        throw new StartFailure(
            "The template "
                + name
                + " is broken at line "
                + e.getLineNumber()
                + ": "
                + e.getPebbleMessage());
      }
    }
  }

  public Buffer render(String name, Map<String, Object> variables) {
    StringWriter out = new StringWriter();
    try {
      engine.getTemplate(name).evaluate(out, variables);
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
    return Buffer.buffer(out.toString());
  }
}
