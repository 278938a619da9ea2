// Reads a layout as a user's program would, and says how that went.
import { readMarket } from '../../../src/import/read';
import { loadDraft } from '../../../src/model/input/loaded-market';
import { MarketError } from '../../../src/model/input/problems';
import { layoutOf } from './layout';
import { meaningOf } from './meaning';

/** The worst first. `lucky` is the right market with no question, where the files could not tell. */
export const VERDICTS = [
  'MISREAD',
  'crashed',
  'lucky',
  'refused',
  'asked and guessed wrong',
  'asked though sure',
  'asked and guessed right',
  'right',
];

export const expectedMarket = ({ expected }) => loadDraft(expected, () => ({ file: 'expected' })).market;

export const judgeLayout = (seed, read = readMarket) => judge(layoutOf(seed), read);

export async function judge(layout, read = readMarket) {
  const expected = meaningOf(expectedMarket(layout));
  const judged = (verdict, detail = '') => ({ layout, verdict, detail });
  const attempt = (accept) =>
    read(layout.files, { note: () => {}, ...layout.options, accept }).then(
      ({ market }) => ({ market }),
      (error) => ({ error }),
    );

  const first = await attempt(false);
  const asked =
    first.error instanceof MarketError && first.error.problems.some(({ code }) => code === 'doubtful-reading');
  const { market, error } = asked ? await attempt(true) : first;
  if (!market)
    return error instanceof MarketError ? judged('refused', error.message) : judged('crashed', String(error?.stack));

  const difference = differenceOf(expected, meaningOf(market));
  if (!asked)
    return difference ? judged('MISREAD', difference) : judged(layout.certainty === 'unknowable' ? 'lucky' : 'right');
  if (difference) return judged('asked and guessed wrong', `${difference}\n${first.error.message}`);
  return judged(layout.certainty === 'sure' ? 'asked though sure' : 'asked and guessed right', first.error.message);
}

function differenceOf(expected, found) {
  const missing = expected.find((line) => !found.includes(line));
  const extra = found.find((line) => !expected.includes(line));
  return missing || extra ? `expected ${missing ?? 'no more'}\nfound    ${extra ?? 'no more'}` : '';
}
