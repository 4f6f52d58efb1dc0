/** The part of the publishing dialog that shows how the entry will be found, and what readers would miss. */
import type { Schemas } from "../contract";
import { element, find } from "../dom";
import { callSignedIn } from "../session";
import { fileNameOf } from "./address";
import { mayAllowHosts, onHostAllowed, whyBlocked } from "./embed-hosts";
import type { Fields } from "./entry";
import type { EntryForm } from "./form";
import type { Saver } from "./saver";

type Finding = Schemas["Finding"];

const sentences: Record<string, (finding: Finding) => string> = {
  missing_picture: () => "A pasted picture is still missing. Readers see nothing in its place.",
  blocked_embed: ({ subject }) => whyBlocked(subject),
  removed_element: ({ subject }) => `The element <${subject}> is removed for readers.`,
  removed_address: ({ subject }) => `The address ${subject} is removed for readers.`,
  removed_attribute: ({ subject }) => `The attribute “${subject}” is removed for readers.`,
  removed_style: ({ subject }) => `The style “${subject}” is removed for readers.`,
  bad_formula: ({ subject, detail }) => `The formula ${subject} is shown as its source: ${detail}`,
  broken_link: ({ subject }) => `The link to ${subject} leads to nothing that is published.`,
  missing_alt: ({ subject }) => `The picture ${fileNameOf(subject)} has no alternative text.`,
};

function asItem(finding: Finding): HTMLElement {
  const item = element(
    "li",
    "",
    element("span", "", sentences[finding.kind]?.(finding) ?? finding.subject),
  );
  if (finding.kind === "blocked_embed" && mayAllowHosts) {
    const allow = Object.assign(element("button", "", `Allow ${finding.subject}`), {
      type: "button",
    });
    allow.dataset.allowHost = finding.subject;
    item.append(allow);
  }
  return item;
}

export class Checks {
  private runs = 0;

  constructor(
    private readonly dialog: HTMLDialogElement,
    private readonly saver: Saver,
    private readonly form: EntryForm,
  ) {
    onHostAllowed(() => dialog.open && void this.run());
  }

  async run(): Promise<void> {
    const run = ++this.runs;
    const fields = this.form.read();
    const summary = find(this.dialog, "#findings-summary");
    const list = find(this.dialog, "#findings");
    summary.textContent = "Checking the text…";
    list.replaceChildren();
    this.showPreviews(fields, "");
    const result = await callSignedIn("POST /api/admin/check", {
      body: { format: fields.format, body: fields.body },
    });
    if (run !== this.runs) {
      return;
    }
    if (!result.ok) {
      summary.textContent = "The text could not be checked.";
      list.append(element("li", "", result.problem.detail));
      return;
    }
    const { cover } = this.saver.entry ?? {};
    const ofCover =
      cover && cover.id === fields.cover && !cover.alt
        ? [{ kind: "cover", subject: "The cover image has no alternative text.", detail: "" }]
        : [];
    const findings = [...result.value.findings, ...ofCover];
    const count = findings.length === 1 ? "1 thing is" : `${findings.length} things are`;
    summary.textContent =
      findings.length > 0 ? `${count} worth a look first.` : "The checks found nothing.";
    list.append(...findings.map(asItem));
    this.showPreviews(fields, result.value.opening);
  }

  /** As the default theme fills in its tags. */
  private showPreviews(fields: Fields, opening: string): void {
    const { origin = "", siteTitle } = find(document, "#editor").dataset;
    const title = fields.seoTitle.trim() || fields.title.trim() || "Untitled";
    const texts: Record<string, string> = {
      address: origin.replace(/^https?:\/\//, "") + decodeURI(this.saver.entry?.url ?? ""),
      host: new URL(origin).host,
      pageTitle: `${title} · ${siteTitle}`,
      title,
      description: fields.seoDescription.trim() || fields.excerpt.trim() || opening,
    };
    for (const part of this.dialog.querySelectorAll<HTMLElement>("[data-preview]")) {
      part.textContent = texts[part.dataset.preview ?? ""] ?? "";
    }
    const cover = find<HTMLImageElement>(document, "#panel .image-field img");
    const image = find<HTMLImageElement>(this.dialog, ".social-preview img");
    image.hidden = cover.hidden;
    if (!cover.hidden) {
      image.src = cover.src;
    }
  }
}
