package dev.broadsheet.shared.view;

import static java.util.Objects.requireNonNull;

import dev.broadsheet.shared.site.Site;
import io.pebbletemplates.pebble.extension.AbstractExtension;
import io.pebbletemplates.pebble.extension.Function;
import io.pebbletemplates.pebble.template.EvaluationContext;
import io.pebbletemplates.pebble.template.PebbleTemplate;
import java.time.Instant;
import java.time.format.DateTimeFormatter;
import java.time.format.FormatStyle;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.function.BiFunction;

/** What templates can call beside Pebble's own functions. */
final class TemplateFunctions extends AbstractExtension {
  private final Assets assets;

  TemplateFunctions(Assets assets) {
    this.assets = assets;
  }

  @Override
  public Map<String, Function> getFunctions() {
    DateTimeFormatter day = DateTimeFormatter.ofLocalizedDate(FormatStyle.LONG);
    DateTimeFormatter moment =
        DateTimeFormatter.ofLocalizedDateTime(FormatStyle.MEDIUM, FormatStyle.SHORT);
    return Map.of(
        "asset", new Unary((name, context) -> asset(name)),
        "day", new Unary((time, context) -> format(day, time, context)),
        "moment", new Unary((time, context) -> format(moment, time, context)));
  }

  private String asset(Object name) {
    return requireNonNull(
        assets.urls().get(name.toString()), () -> "There is no asset named " + name);
  }

  private static String format(DateTimeFormatter format, Object time, EvaluationContext context) {
    Site site = (Site) context.getVariable("site");
    return format
        .withLocale(Locale.forLanguageTag(site.language()))
        .withZone(site.timeZone())
        .format((Instant) time);
  }

  private record Unary(BiFunction<Object, EvaluationContext, Object> body) implements Function {
    @Override
    public List<String> getArgumentNames() {
      return List.of("value");
    }

    @Override
    public Object execute(
        Map<String, Object> arguments, PebbleTemplate self, EvaluationContext context, int line) {
      Object value = arguments.get("value");
      return value == null ? "" : body.apply(value, context);
    }
  }
}
