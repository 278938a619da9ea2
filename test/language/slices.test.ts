import { expect, test } from 'vitest';
import { parseDocument } from '../../src/language/document';
import { range } from '../../src/model/market/market';

const messagesOf = (text) =>
  parseDocument(text)
    .errors.list()
    .map(({ message }) => message);

test.each(['mycouple', 'myjob', 'a.single', '𝒜matching', 'job𝒜'])('any gap may follow the name %s', (name) => {
  for (const gap of range(1, 40).flatMap((width) => [' '.repeat(width), '\t'.repeat(width)])) {
    const text = `job h: ${name}${gap}single ${name}: h`;
    expect(messagesOf(text), text).toEqual([]);
    expect(parseDocument(text).draft.applicants).toEqual([{ name, ranks: ['h'] }]);
  }
});

test.each(['job h: a >_single', 'job h: single_> a', 'single_job: h'])(
  'the gap in %j does not change the error',
  (text) => {
    const close = messagesOf(text.replace('_', ' '));
    expect(close).toHaveLength(1);
    expect(messagesOf(text.replace('_', ' '.repeat(100)))).toEqual(close);
  },
);
