import { expect, test } from 'vitest';
import { Random } from '../../src/algorithms/random';
import { parseDocument } from '../../src/language/document';
import { analyse } from '../../src/server/analysis';
import { exampleText } from '../support/markets';
import { mutate } from '../support/mutate';

function outcomeOf(document) {
  const { market, errors, blocks, pi } = analyse(document);
  return { slices: document.slices, market, errors, blocks: blocks.map((block) => block?.matching), pi: pi?.matching };
}

test('any sequence of edits gives what a fresh parse gives', () => {
  const random = new Random(1);
  const original = `${exampleText('residency')}\n/* note */ matching m { Amara = none  Okafor = (none, none) }\n`;
  let reused = 0;
  for (let sequence = 0; sequence < 100; sequence++) {
    let document = parseDocument(original);
    for (let edit = 0; edit < 8; edit++) {
      const previous = document;
      document = parseDocument(random.below(8) === 0 ? original : mutate(previous.text, random), previous);
      expect(outcomeOf(document), document.text).toEqual(outcomeOf(parseDocument(document.text)));
      reused += Number(
        document.slices.some(
          ({ declaration }) => declaration && previous.slices.some((old) => old.declaration === declaration),
        ),
      );
    }
  }
  expect(reused).toBeGreaterThan(600);
});
