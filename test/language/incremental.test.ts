import { expect, test } from 'vitest';
import { analyse } from '../../src/hosts/server/analysis';
import { parseDocument } from '../../src/language/document';
import { Random } from '../../src/model/lottery/random';
import { exampleText } from '../support/markets';
import { mutate } from '../support/mutate';
import { contentOf } from './content';

function outcomeOf(document, previous?) {
  const { market, errors, blocks, pi } = analyse(document, undefined, previous && analyse(previous));
  return {
    slices: document.slices.map((slice) => [slice.offset, slice.index, contentOf(slice)]),
    draft: document.draft,
    market,
    errors,
    blocks: blocks.map((block) => block?.matching),
    pi: pi?.matching,
  };
}

function edited(text, random) {
  if (random.below(4) > 0) return mutate(text, random);
  const at = random.below(text.length);
  const fragment = ['~', '*', ' > *', '\njob *: Ada\n'][random.below(4)];
  return text.slice(0, at) + text.slice(at).replace(/ >| ~|\n/, (old) => fragment + (old === '\n' ? old : ''));
}

const TIED = `${exampleText('ties')}job *: Ben ~ Ada > Cy\njob East: Cy ~ Eli > *\nsingle Flo: East > * > none\n`;

test.each([
  ['strict lists', `${exampleText('residency')}\n/* note */ matching m { Amara = none  Okafor = (none, none) }\n`],
  ['ties and *', TIED],
  ['rules', exampleText('final-year-projects')],
])('any sequence of edits of %s gives what a fresh parse gives', (_, original) => {
  const random = new Random(1);
  let reused = 0;
  for (let sequence = 0; sequence < 100; sequence++) {
    let document = parseDocument(original);
    for (let edit = 0; edit < 8; edit++) {
      const previous = document;
      document = parseDocument(random.below(8) === 0 ? original : edited(previous.text, random), previous);
      expect(outcomeOf(document, previous), document.text).toEqual(outcomeOf(parseDocument(document.text)));
      reused += Number(
        document.slices.some(
          ({ declaration }) => declaration && previous.slices.some((old) => old.declaration === declaration),
        ),
      );
    }
  }
  expect(reused).toBeGreaterThan(600);
});
