/** Takes out of converted Markdown what only its renderer added. */

/** The line break that ends a fence, and the links back to a note's second and later marks. */
export const tidyConverted = (html: string): string =>
  html
    .replaceAll("\n</code></pre>", "</code></pre>")
    .replace(/ ?<a [^<>]*class="footnote-backref"[^<>]*><sup[^<>]*>\d+<\/sup>↩<\/a>/g, "");
