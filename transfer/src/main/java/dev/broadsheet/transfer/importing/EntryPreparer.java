package dev.broadsheet.transfer.importing;

import dev.broadsheet.shared.domain.collection.ContentTypes;
import dev.broadsheet.shared.domain.collection.Entity;
import dev.broadsheet.shared.domain.collection.Prop;
import dev.broadsheet.shared.domain.content.Draft;
import dev.broadsheet.shared.domain.content.EntryOperations;
import dev.broadsheet.shared.domain.content.EntryType;
import dev.broadsheet.shared.domain.content.FieldValues;
import dev.broadsheet.shared.domain.content.Format;
import dev.broadsheet.shared.domain.content.Limits;
import dev.broadsheet.shared.domain.content.Status;
import dev.broadsheet.shared.domain.problem.Refusal;
import dev.broadsheet.shared.domain.text.SitePath;
import dev.broadsheet.shared.domain.text.Slug;
import dev.broadsheet.transfer.input.ImportContext;
import dev.broadsheet.transfer.input.ReportBuilder;
import dev.broadsheet.transfer.input.UnreadableInput;
import dev.broadsheet.transfer.loss.LossCheck;
import dev.broadsheet.transfer.source.SourceEntry;
import java.time.Instant;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.UUID;
import org.jspecify.annotations.Nullable;

/**
 * Converts a {@link SourceEntry} to what this site stores: with this site's links, tags and
 * authors, and within the editor's limits.
 */
record EntryPreparer(
    ContentTypes types,
    AddressPlan plan,
    LinkRewriter links,
    MediaLoader media,
    CatalogueLoader catalogue,
    ImportContext input,
    LossCheck losses,
    boolean isOwnExport) {

  PreparedEntry prepare(SourceEntry item, AddressPlan.PlannedEntry planned) {
    SourceEntry.Content content = item.content().get();
    boolean undated = item.date() == null && item.visibility().isPublic();
    boolean heldBack = undated && item.type().equals(EntryType.POSTS);
    Instant date =
        undated && !heldBack ? plan.earliest(input.now()).orElse(input.now()) : item.date();
    boolean datedToday = undated && input.now().equals(date);
    String restriction = heldBack ? "without a date" : item.visibility().restriction();
    Status status =
        !item.visibility().isPublic() || date == null
            ? Status.DRAFT
            : date.isAfter(input.now()) ? Status.SCHEDULED : Status.PUBLISHED;
    if (!restriction.isEmpty()) {
      input
          .report()
          .warnSerious(
              item.place(),
              "… was " + restriction + ", so it arrives as a draft.",
              "\"" + content.title() + "\"");
    }
    if (datedToday) {
      input
          .report()
          .warn(
              item.place(),
              "Nothing in the export has a date, so this page has the day of the import.");
    }
    losses.converted(item.place(), content.format(), content.original(), content.body());
    warnOfChangedAddress(item, planned);
    SourceEntry newer = content.unpublished();
    return new PreparedEntry(
        item.place(),
        new EntryOperations.Ref(planned.type, planned.id),
        draft(item, content, planned.slug),
        status,
        restriction,
        date,
        datedToday,
        content.updatedAt(),
        newer == null ? null : draft(newer, newer.content().get(), newer.slug()),
        item.addresses(),
        content.withoutMath(),
        newer != null && newer.content().get().withoutMath());
  }

  /** Warns if the entry could not keep its slug or its type, or takes another entry's old URL. */
  private void warnOfChangedAddress(SourceEntry item, AddressPlan.PlannedEntry planned) {
    ReportBuilder report = input.report();
    if (!planned.slug.equals(item.slug()) && planned.slug.value().startsWith(item.slug() + "-")) {
      report.warn(
          item.place(),
          "Its slug is taken, so it has another: …",
          planned.slug + " in place of " + item.slug());
    }
    if (!planned.type.equals(item.type())) {
      report.warn(
          item.place(),
          "It is one of the "
              + item.type()
              + " in the export, but an earlier import put it among the "
              + planned.type
              + ", where it stays.");
    }
    // In an export of Broadsheet's own, such a redirect did not work before either.
    if (!isOwnExport
        && item.visibility().isPublic()
        && plan.at(SitePath.of(planned.url()))
            .filter(other -> other.displacedBy(planned))
            .isPresent()) {
      report.warn(
          item.place(),
          "Its address … was an old address of another entry, and no longer leads there.",
          planned.url());
    }
  }

  private String cleanedBody(SourceEntry item, SourceEntry.Content content) {
    String renewed = LegacyEmbeds.renewed(content.format(), content.body());
    String shown = HiddenContent.remove(content.format(), renewed, item.place(), input.report());
    return content.format() == Format.HTML
        ? NativeCards.of(EditorClasses.of(BackgroundImages.asImages(shown)))
        : shown;
  }

  private Draft draft(SourceEntry item, SourceEntry.Content content, Slug slug) {
    String body =
        isOwnExport
            ? content.body()
            : links.rewrite(item, content.format(), cleanedBody(item, content));
    if (body.length() > Limits.BODY) {
      input
          .report()
          .warn(
              item.place(),
              "It is imported whole, but cannot be saved again until it has at most "
                  + Limits.BODY
                  + " characters.");
    }
    UUID cover =
        content.cover().isEmpty()
            ? null
            : media
                .load(content.cover(), item.place(), item)
                .filter(MediaLoader.Loaded::image)
                .map(MediaLoader.Loaded::id)
                .orElse(null);
    TextLimits limits = new TextLimits(input.report(), item.place());
    return new Draft(
        limits.line("Its title", content.title(), Limits.TITLE),
        slug,
        true,
        content.format(),
        body,
        limits.line("Its excerpt", content.excerpt(), Limits.BLURB),
        limits.line("Its SEO title", content.seoTitle(), Limits.TITLE),
        limits.line("Its SEO description", content.seoDescription(), Limits.BLURB),
        limited(item, "tags", catalogue.tags(content.tags()), Limits.TAGS),
        limited(item, "authors", catalogue.authors(content.authors()), Limits.AUTHORS),
        cover,
        fields(item, content));
  }

  private FieldValues fields(SourceEntry item, SourceEntry.Content content) {
    if (!item.type().isCollection()) {
      return FieldValues.NONE;
    }
    Entity entity =
        types
            .find(item.type())
            .orElseThrow(
                () ->
                    new UnreadableInput(
                        item.place(),
                        "This site has no collection "
                            + item.type()
                            + ". Add its entity file first."));
    Map<String, @Nullable Object> given = new HashMap<>(content.fields());
    entity
        .props(prop -> prop.type() == Prop.Type.MEDIA && given.get(prop.name()) != null)
        .forEach(
            prop ->
                given.put(
                    prop.name(),
                    media
                        .load(String.valueOf(given.get(prop.name())), item.place(), item)
                        .map(file -> file.id().toString())
                        .orElse(null)));
    try {
      return FieldValues.NONE.with(entity.accept(given));
    } catch (Refusal e) {
      throw new UnreadableInput(item.place(), e.problem().detail() + ".");
    }
  }

  private <T> List<T> limited(SourceEntry item, String field, List<T> all, int most) {
    if (all.size() > most) {
      input
          .report()
          .warn(
              item.place(), "Only " + most + " of its " + all.size() + " " + field + " were kept.");
    }
    return all.subList(0, Math.min(most, all.size()));
  }
}
