package dev.broadsheet.launcher.benchmark;

import com.sun.management.ThreadMXBean;
import dev.broadsheet.api.math.MathSyntax;
import dev.broadsheet.api.render.BodyRenderer;
import dev.broadsheet.api.render.RenderInput;
import dev.broadsheet.shared.domain.content.Embeds;
import dev.broadsheet.shared.domain.content.Format;
import dev.broadsheet.shared.domain.media.Media;
import dev.broadsheet.shared.domain.media.MediaType;
import dev.broadsheet.shared.domain.problem.Refusal;
import dev.broadsheet.shared.domain.search.SearchTerms;
import dev.broadsheet.ssr.theme.AbsoluteLinks;
import java.io.IOException;
import java.lang.management.ManagementFactory;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Instant;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.UUID;
import java.util.function.ToDoubleFunction;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/**
 * Measures what ten times the text costs, for each shape of text. See docs/performance.md.
 *
 * <p>Arguments: the longer length, and a pattern for the names of the shapes. Both are optional.
 */
public final class TextSizes {
  private static final Path SHAPES = Path.of("launcher/src/test/resources/benchmark/shapes.txt");
  private static final Pattern PART = Pattern.compile("«([^»]*)»");
  private static final int ROUNDS = 3;

  /** Linear work gives 10, and quadratic work 100. Caches make a long text a little slower. */
  private static final double HIGHEST_RATIO = 25;

  /** Below these, the longer text costs so little that a ratio is noise. */
  private static final double LEAST_MILLIS = 50;

  private static final double LEAST_MEGABYTES = 20;

  private static final String DIGEST = "0123456789abcdef0123456789abcdef";
  private static final ThreadMXBean THREADS = (ThreadMXBean) ManagementFactory.getThreadMXBean();

  private record Shape(Format format, String name, String pattern) {
    static Shape parse(String line) {
      String[] fields = line.split("; ", 3);
      return new Shape(
          Format.valueOf(fields[0].toUpperCase(Locale.ROOT)),
          fields[1] + (fields[0].equals("html") ? " (HTML)" : ""),
          fields[2].replace('¶', '\n').replace("DIGEST", DIGEST));
    }

    /** Numbers have six digits, so that each repeat is as long at any length. */
    String text(int length) {
      int perRepeat =
          PART.matcher(pattern).results().mapToInt(part -> repeat(part.group(1), 1).length()).sum();
      return PART.matcher(pattern)
          .replaceAll(part -> Matcher.quoteReplacement(repeat(part.group(1), length / perRepeat)));
    }

    private static String repeat(String part, int times) {
      StringBuilder text = new StringBuilder();
      for (int i = 0; i < times; i++) {
        text.append(
            part.replace("№+1", Integer.toString(100_001 + i))
                .replace("№", Integer.toString(100_000 + i)));
      }
      return text.toString();
    }
  }

  /** The length of the HTML is -1 for a text that was refused. */
  private record Cost(double millis, double megabytes, int htmlLength) {}

  private record Result(Shape shape, Cost shorter, Cost longer) {
    double timeRatio() {
      return longer.millis() / shorter.millis();
    }

    double memoryRatio() {
      return longer.megabytes() / shorter.megabytes();
    }

    boolean isLinear() {
      return (timeRatio() <= HIGHEST_RATIO || longer.millis() < LEAST_MILLIS)
          && (memoryRatio() <= HIGHEST_RATIO || longer.megabytes() < LEAST_MEGABYTES);
    }
  }

  private TextSizes() {}

  public static void main(String[] arguments) throws IOException {
    int length = arguments.length > 0 ? Integer.parseInt(arguments[0]) : 1_000_000;
    Pattern wanted = Pattern.compile(arguments.length > 1 ? arguments[1] : "");
    List<Shape> shapes =
        Files.readAllLines(SHAPES).stream()
            .filter(line -> !line.startsWith("#"))
            .map(Shape::parse)
            .filter(shape -> wanted.matcher(shape.name()).find())
            .toList();
    // The compiler sees every shape before any is measured.
    shapes.forEach(shape -> cost(shape.format(), shape.text(length / 10)));

    System.out.println("| Shape | Time | Memory | CPU ms | Allocated MB | HTML for a character |");
    System.out.println("|---|--:|--:|--:|--:|--:|");
    List<Result> results = new ArrayList<>();
    for (Shape shape : shapes) {
      Result result = measure(shape, length);
      results.add(result);
      print(result, length);
    }
    summarise("Time", results, Result::timeRatio);
    summarise("Memory", results, Result::memoryRatio);
    System.exit(results.stream().allMatch(Result::isLinear) ? 0 : 1);
  }

  /**
   * The two lengths take turns, so that both meet the same compiled code. The least cost counts.
   */
  private static Result measure(Shape shape, int length) {
    String shortText = shape.text(length / 10);
    String longText = shape.text(length);
    List<Cost> shorter = new ArrayList<>();
    List<Cost> longer = new ArrayList<>();
    for (int round = 0; round < ROUNDS; round++) {
      longer.add(cost(shape.format(), longText));
      shorter.add(cost(shape.format(), shortText));
    }
    return new Result(shape, least(shorter), least(longer));
  }

  private static Cost least(List<Cost> costs) {
    return costs.stream().min(Comparator.comparingDouble(Cost::millis)).orElseThrow();
  }

  private static Cost cost(Format format, String text) {
    long nanos = THREADS.getCurrentThreadCpuTime();
    long bytes = THREADS.getCurrentThreadAllocatedBytes();
    int htmlLength = publishAndRead(format, text);
    return new Cost(
        (THREADS.getCurrentThreadCpuTime() - nanos) / 1e6,
        (THREADS.getCurrentThreadAllocatedBytes() - bytes) / 1e6,
        htmlLength);
  }

  /** All that the server does with a text: on saving, and for a page, a feed and a search. */
  private static int publishAndRead(Format format, String text) {
    try {
      BodyRenderer.Indexed made =
          BodyRenderer.renderAndIndexNow(
              new RenderInput(format, text, List.of(picture()), false, MathSyntax.DOLLARS),
              "Title",
              "");
      String html = Embeds.keepOnly(List.of("a.example"), made.rendering().html());
      AbsoluteLinks.in(html, "https://site.example/post");
      SearchTerms.of("omega").snippet(made.index().plainText());
      return html.length();
    } catch (Refusal refused) {
      return -1;
    }
  }

  private static Media picture() {
    String folder = "/media/" + DIGEST + "/";
    return new Media(
        UUID.randomUUID(),
        "a.jpg",
        MediaType.Kind.IMAGE,
        "image/jpeg",
        100_000,
        folder + "a.jpg",
        1000,
        600,
        "A pier",
        "The pier at dawn",
        List.of(
            new Media.Variant(folder + "a-480w.jpg", "image/jpeg", 480, 288),
            new Media.Variant(folder + "a-480w.webp", "image/webp", 480, 288)),
        Instant.EPOCH);
  }

  private static void print(Result result, int length) {
    Cost longer = result.longer();
    System.out.printf(
        Locale.ROOT,
        "| %s%s | %.1fx | %.1fx | %.0f | %.0f | %s |%n",
        result.shape().name(),
        result.isLinear() ? "" : " **not linear**",
        result.timeRatio(),
        result.memoryRatio(),
        longer.millis(),
        longer.megabytes(),
        longer.htmlLength() < 0
            ? "refused"
            : String.format(Locale.ROOT, "%.1f", (double) longer.htmlLength() / length));
  }

  private static void summarise(String what, List<Result> results, ToDoubleFunction<Result> ratio) {
    List<Result> sorted = results.stream().sorted(Comparator.comparingDouble(ratio)).toList();
    Result highest = sorted.get(sorted.size() - 1);
    System.out.printf(
        Locale.ROOT,
        "%n%s over %d shapes: median %.1fx, highest %.1fx (%s)%n",
        what,
        sorted.size(),
        ratio.applyAsDouble(sorted.get(sorted.size() / 2)),
        ratio.applyAsDouble(highest),
        highest.shape().name());
  }
}
