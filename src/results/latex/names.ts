import { plain } from '../../model/words/marks';
import { printable, shownName } from '../../model/words/names';

// Users' text in LaTeX, where it stays text.
const ESCAPES: Readonly<Record<string, string>> = {
  '\\': '\\textbackslash{}',
  '^': '\\textasciicircum{}',
  '~': '\\textasciitilde{}',
  '<': '\\textless{}',
  '>': '\\textgreater{}',
  '|': '\\textbar{}',
  // The default fonts have no upright ones.
  '"': '\\texttt{"}',
  '`': '\\texttt{\\char18}',
  $: '{\\upshape\\char36}',
  '·': '\\ensuremath{\\cdot}',
  θ: '\\ensuremath{\\theta}',
  '…': '\\ldots{}',
};

export function latexText(text: string): string {
  return printable(plain(text))
    .replace(/[\\^~<>|"`$·θ…{}#%&_]/g, (character) => ESCAPES[character] ?? `\\${character}`)
    .replace(/([-'])(?=\1)/g, '$1{}');
}

/** In characters. A longer name may be broken between its words. */
const LONGEST_WHOLE = 30;

/** For math mode. A name like `h12` is a letter with an index, as in the paper. */
export function latexName(name: string): string {
  const [, letter, index] = /^([A-Za-z])(\d*)$/.exec(name) ?? [];
  if (letter) return index === '' ? letter : `${letter}_${index.length === 1 ? index : `{${index}}`}`;
  const shown = shownName(name);
  const text = shown === name && name.includes(',') ? `\`\`${latexText(name)}''` : latexText(shown);
  const words = name.length > LONGEST_WHOLE && shown === name ? text.split(' ') : [text];
  return words.map((word) => `\\text{${word}}`).join('\\ \\allowbreak');
}

const ACCENTS: Readonly<Record<string, string>> = Object.fromEntries(
  [...'\u0300\u0301\u0302\u0303\u0304\u0306\u0307\u0308\u030a\u030b\u030c\u0323\u0327'].map((mark, at) => [
    mark,
    '`\'^~=u."rHvdc'[at],
  ]),
);

/** What pdfLaTeX sets with its default fonts, without being told how. */
const NATIVE = /[ -~\nßæÆœŒøØłŁıìíîïĩīĭ–—‘’“”¡¿\u00a0]/;

function accented(character: string): string | undefined {
  const [letter, ...marks] = character.normalize('NFD');
  return /[A-Za-z]/.test(letter) && marks.length === 1 && marks[0] in ACCENTS
    ? `\\${ACCENTS[marks[0]]}{${letter}}`
    : undefined;
}

/** Lines for the preamble with which pdfLaTeX sets every character of the body, and those that it sets as code points. */
export function characterDeclarations(body: string): { lines: string[]; unset: string[] } {
  const characters = [...new Set(body)].filter((each) => !NATIVE.test(each));
  const lines = characters.map((character) => {
    const code = (character.codePointAt(0) as number).toString(16).toUpperCase().padStart(4, '0');
    return `  \\DeclareUnicodeCharacter{${code}}{${accented(character) ?? `[U+${code}]`}}`;
  });
  return {
    lines: lines.length === 0 ? [] : ['\\ifdefined\\DeclareUnicodeCharacter', ...lines, '\\fi'],
    unset: characters.filter((each) => !accented(each)),
  };
}
