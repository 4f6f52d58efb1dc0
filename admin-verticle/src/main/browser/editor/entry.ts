import type { Values } from "./props/props";

export type Format = "markdown" | "html";

/** What a writer types. The slug is there only once it has been typed. */
export interface Fields {
  title: string;
  slug?: string;
  format: Format;
  body: string;
  excerpt: string;
  seoTitle: string;
  seoDescription: string;
  tags: string[];
  cover: string | null;
  authors?: string[];
  /** A collection's own. */
  fields?: Values;
}

/** A working copy, as the API gives it. */
export interface Entry extends Omit<Fields, "tags" | "cover" | "authors"> {
  id: string;
  slug: string;
  url: string;
  version: number;
  status: "draft" | "scheduled" | "published";
  hasUnpublishedChanges: boolean;
  publishedAt: string | null;
  tags: { name: string }[];
  authors: { id: string }[];
  cover: { id: string } | null;
}

export function fieldsOf(entry: Entry | undefined): Fields {
  return {
    title: entry?.title ?? "",
    format: entry?.format ?? "html",
    body: entry?.body ?? "",
    excerpt: entry?.excerpt ?? "",
    seoTitle: entry?.seoTitle ?? "",
    seoDescription: entry?.seoDescription ?? "",
    tags: entry?.tags.map((tag) => tag.name) ?? [],
    cover: entry?.cover?.id ?? null,
    authors: entry?.authors.map((author) => author.id),
    fields: entry?.fields,
  };
}

/** The fields of `after` that differ. A body means nothing without its format, so they go together. */
export function differences(before: Fields, after: Fields): Partial<Fields> {
  const changed: Partial<Fields> = Object.fromEntries(
    Object.entries(after).filter(
      ([name, value]) => JSON.stringify(value) !== JSON.stringify(before[name as keyof Fields]),
    ),
  );
  if (changed.fields) {
    // So that another tab's change to another prop survives, when the two are merged.
    changed.fields = Object.fromEntries(
      Object.entries(changed.fields).filter(
        ([name, value]) => JSON.stringify(value) !== JSON.stringify(before.fields?.[name]),
      ),
    );
  }
  return "body" in changed || "format" in changed
    ? { ...changed, body: after.body, format: after.format }
    : changed;
}

/** The opposite of `differences`. A post or a page stays without props. */
export function withChanges(base: Fields, changes: Partial<Fields>): Fields {
  const fields = changes.fields ? { ...base.fields, ...changes.fields } : base.fields;
  return { ...base, ...changes, fields };
}
