/** Counts words, also in scripts without spaces. */

const segmenter = new Intl.Segmenter(undefined, { granularity: "word" });

export function countWords(text: string): number {
  let words = 0;
  for (const segment of segmenter.segment(text)) {
    words += segment.isWordLike ? 1 : 0;
  }
  return words;
}
