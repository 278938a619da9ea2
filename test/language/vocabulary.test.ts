import { readFileSync } from 'node:fs';
import { expect, test } from 'vitest';
import { vocabularyOf } from '../../scripts/vocabulary.mjs';
import { MatchTerminals } from '../../src/language/generated/ast';
import { DECLARATION_KEYWORDS, KEYWORDS, TERMINALS } from '../../src/model/words/vocabulary';

const grammar = readFileSync('src/language/match.langium', 'utf8');
const { reserved, declarations } = vocabularyOf(grammar);

test("the vocabulary is the grammar's", () => {
  expect([[...KEYWORDS], DECLARATION_KEYWORDS, TERMINALS]).toEqual([reserved, declarations, MatchTerminals]);
});

test('no word is reserved that a released file may have as a name', () => {
  expect(reserved.toSorted()).toEqual(['couple', 'job', 'matching', 'none', 'positions', 'single']);
});

test('a new declaration is found, and its keyword is not reserved if a word can be it', () => {
  const longer = `${grammar.replace('| Matching', '| Matching | Region')}\nRegion: 'region' name=Word;`;
  expect(vocabularyOf(longer).reserved).toContain('region');
  expect(vocabularyOf(longer.replace("| 'none'", "| 'none' | 'region'"))).toMatchObject({
    reserved,
    declarations: [...declarations, 'region'],
  });
});

test.each(reserved)('the editor colours %s', (keyword) => {
  const { patterns } = JSON.parse(readFileSync('syntaxes/match.tmLanguage.json', 'utf8'));
  const colouring = patterns.filter(({ name }) => /^(keyword|constant)/.test(name));
  expect(colouring.some(({ match }) => new RegExp(`^${match}$`, 'u').test(keyword))).toBe(true);
});
