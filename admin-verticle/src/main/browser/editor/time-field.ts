/** A time on a wall clock in a named zone, settled into one instant where the writer can see it. */
import { Temporal } from "temporal-polyfill";
import { find } from "../dom";

export class TimeField {
  private readonly input: HTMLInputElement;
  private readonly zone: HTMLSelectElement;

  /** The writer's own zone comes first, and the site's is offered too. */
  constructor(
    private readonly form: HTMLFormElement,
    siteZone: string,
  ) {
    this.input = find(form, "[name=at]");
    this.zone = find(form, "[name=zone]");
    const zones = new Set([Temporal.Now.timeZoneId(), siteZone, "UTC"]);
    this.zone.append(...[...zones].map((zone) => new Option(zone.replaceAll("_", " "), zone)));
  }

  /** Without an instant, it suggests the next full hour but one. */
  load(instant: string | undefined): void {
    const time = instant
      ? Temporal.Instant.from(instant).toZonedDateTimeISO(this.zone.value)
      : Temporal.Now.zonedDateTimeISO(this.zone.value)
          .round({ smallestUnit: "hour", roundingMode: "floor" })
          .add({ hours: 2 });
    this.input.value = time.toPlainDateTime().toString({ smallestUnit: "minute" });
    const second = this.readings()?.earlier.offset !== time.offset;
    find<HTMLInputElement>(this.form, `[value=${second ? "later" : "earlier"}]`).checked = true;
  }

  read(): string | undefined {
    const readings = this.readings();
    const first =
      readings?.kind === "repeated" && find<HTMLInputElement>(this.form, "[value=earlier]").checked;
    return (first ? readings.earlier : readings?.later)?.toInstant().toString();
  }

  describe(instant: string): string {
    const time = Temporal.Instant.from(instant).toZonedDateTimeISO(this.zone.value);
    const day = time.toPlainDate().toLocaleString("en-GB", { dateStyle: "full" });
    return `${day} at ${time.toPlainTime().toString({ smallestUnit: "minute" })} (UTC${time.offset})`;
  }

  explain(consequence: string): void {
    const readings = this.readings();
    const instant = this.read();
    find(this.form, "#repeated").hidden = readings?.kind !== "repeated";
    find(this.form, "[value=earlier] + span").textContent =
      `The first, UTC${readings?.earlier.offset}`;
    find(this.form, "[value=later] + span").textContent =
      `The second, UTC${readings?.later.offset}`;
    const skipped =
      readings?.kind === "skipped"
        ? "The clocks go forward that night and skip this time, so it will be "
        : "";
    find(this.form, "#publish-moment").textContent = instant
      ? `${skipped}${this.describe(instant)}.${consequence}`
      : "Choose a date and a time.";
  }

  /** Where daylight saving begins or ends, a time on the clock has no instant, or two. */
  private readings() {
    if (!this.input.value || !this.input.validity.valid) {
      return undefined;
    }
    const clock = Temporal.PlainDateTime.from(this.input.value);
    const earlier = clock.toZonedDateTime(this.zone.value, { disambiguation: "earlier" });
    const later = clock.toZonedDateTime(this.zone.value, { disambiguation: "later" });
    const unusual = later.toPlainDateTime().equals(clock) ? "repeated" : "skipped";
    return { earlier, later, kind: earlier.equals(later) ? "plain" : unusual };
  }
}
