// Finds names as people type them: without accents or punctuation, and with their words in any order.

/** Letters that Unicode does not take apart. */
const PLAIN_LETTERS: Readonly<Record<string, string>> = {
  ...{ ø: 'o', æ: 'ae', œ: 'oe', ß: 'ss', ł: 'l', đ: 'd' },
  ...{ ð: 'd', þ: 'th', ħ: 'h', ı: 'i', ς: 'σ' },
};
const UNUSUAL_LETTER = new RegExp(`[${Object.keys(PLAIN_LETTERS).join('')}]`, 'g');
const ASCII_WORDS = /^[\w @.\n]*$/;

export function searchKey(text: string): string {
  if (ASCII_WORDS.test(text)) return text.toLowerCase();
  return text
    .replace(/['‘’‚‛ʼʻ`´′]/g, '')
    .normalize('NFKD')
    .toLowerCase()
    .replace(/\p{M}/gu, '')
    .replace(UNUSUAL_LETTER, (letter) => PLAIN_LETTERS[letter])
    .replace(/[,;:"“”„«»()<>\p{Pd}]/gu, ' ');
}

/** A test for the `searchKey`s that have every word of the query. */
export function searchFor(query: string): (key: string) => boolean {
  const words = searchKey(query).split(/\s+/).filter(Boolean);
  return (key) => words.every((word) => key.includes(word));
}
