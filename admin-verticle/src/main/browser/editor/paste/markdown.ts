/** Tells Markdown from other plain text. */

const signs = [
  /^#{1,6} +\S/m,
  /^(?:```|~~~)[\s\S]*\n(?:```|~~~)/m,
  /^ *(?:[-*+]|\d+[.)]) +\S.*\n+ *(?:[-*+]|\d+[.)]) +\S/m,
  /^> +\S/m,
  /^ *\|? *:?-{3,}:? *\|[-:| ]*$/m,
  /\[[^[\]\n]*]\((?:https?:|mailto:|[/#.])[^\s()]*(?: "[^"\n]*")?\)/,
  /(?:^|[\s(])(\*\*|~~)[^\s*~](?:[^*~\n]*[^\s*~])?\1(?!\w)/,
  /(?:^|\s)\*[\p{L}\p{N}][^*\n]*[^\s*]\*(?:[\s.,;:!?]|$)/u,
  /(?:^|[\s(])`[^\s`][^`\n]*`/,
  /^\[\^\w+]: /m,
  /^\$\$/m,
];

/** A script's comments begin like headings. */
export const looksLikeMarkdown = (text: string): boolean =>
  !text.startsWith("#!") && signs.some((sign) => sign.test(text));
