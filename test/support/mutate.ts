const FRAGMENTS = [
  ...'"\\(){}[]:,;>=#\'\n\r\t -0\0é😀',
  ...[
    '/*',
    '*/',
    '//',
    'job ',
    'single ',
    'couple ',
    'matching ',
    ' positions ',
    'none',
    'null',
    '-1',
    '1e999',
    '99999999999',
  ],
  ...[
    '__proto__',
    '\uFEFF',
    '\u2028',
    '\ud800',
    'name',
    'rank',
    'partner',
    'choice 1',
    'matching: ',
    'sep=',
    '# names: ["',
  ],
];

/** One random edit: an insertion, a cut, a copy from elsewhere, a word swapped for another, or an early end. */
export function mutate(text, random) {
  const place = () => random.below(text.length + 1);
  const [at, from] = [place(), place()];
  const splice = (removed, inserted) => text.slice(0, at) + inserted + text.slice(at + removed);
  const words = text.match(/\w+/g) ?? [''];
  const word = () => words[random.below(words.length)];
  const edits = [
    () => splice(random.below(2), FRAGMENTS[random.below(FRAGMENTS.length)]),
    () => splice(1 + random.below(12), ''),
    () => splice(0, text.slice(from, from + random.below(80))),
    () => text.slice(0, at) + text.slice(at).replace(/\b\w+/, word()),
  ];
  return random.below(30) === 0 ? text.slice(0, at) : edits[random.below(edits.length)]();
}
