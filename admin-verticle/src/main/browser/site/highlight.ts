/** Syntax highlighting, for the site and the editor. */
import hljs from "highlight.js/lib/core";
import { languages } from "./languages";

/** Longer code would hold up the page. */
const longestCode = 50_000;

/** The code as HTML with classes, unless its language is unknown or cannot be loaded. */
export async function highlighted(code: string, name: string): Promise<string | undefined> {
  const language = languages.get(name.toLowerCase());
  if (!language || code.length > longestCode) {
    return undefined;
  }
  if (!hljs.getLanguage(language.id)) {
    const grammar = await language.load().catch(() => undefined);
    if (!grammar) {
      return undefined;
    }
    hljs.registerLanguage(language.id, grammar.default);
  }
  return hljs.highlight(code, { language: language.id, ignoreIllegals: true }).value;
}

/** Code with markup of its own, such as links, stays as it is. */
export function highlightAll(root: ParentNode): void {
  for (const code of root.querySelectorAll("pre > code[class*='language-']:not(:has(*))")) {
    const name = /(?:^|\s)language-(\S+)/.exec(code.className)?.[1] ?? "";
    void highlighted(code.textContent, name).then((html) => {
      if (html) {
        code.innerHTML = html;
      }
    });
  }
}
