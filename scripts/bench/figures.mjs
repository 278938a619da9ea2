// The kinds of figure that a row gives. Each has its `text`. One with a target has `target` and `isMet`, and one that is
// recorded has a `key`, a `value` and `isWorse(recorded)`.

/** A shared machine's times vary by a third, and memory with the moment of a garbage collection. */
const TOLERANCE = { time: 1.5, memory: 1.25 };
/** A few milliseconds can double by chance. */
const NOISE_MS = 20;

export const ANSWERS = ['found', 'refuted', 'undecided'];

export const number = (value) => Math.round(value).toLocaleString('en-US');
const rounded = (value) => Number(value.toPrecision(3));
const atMost = (value, most, unit) => most !== undefined && { target: `${most} ${unit}`, isMet: value <= most };

/** Recorded in baselines, so that the record holds on a faster or slower machine. `of` tells a row's times apart. */
export function time({ ms, baselineMs }, { most, of } = {}) {
  const label = of ? `${of} ` : '';
  return {
    text: `${label}${number(ms)} ms`,
    ...(most !== undefined && { target: `${label}${number(most)} ms`, isMet: ms <= most }),
    key: `${label}time`,
    value: rounded(ms / baselineMs),
    isWorse: (recorded) => ms > TOLERANCE.time * recorded * baselineMs + NOISE_MS,
  };
}

/** Not recorded, since it rises when the unit gets faster. */
export const ratio = (value, unit, most) => ({ text: `${value.toFixed(1)} × ${unit}`, ...atMost(value, most, '×') });

export const peak = ({ mb }, most) => ({
  text: `${number(mb)} MB`,
  ...atMost(mb, most, 'MB'),
  key: 'MB',
  value: Math.round(mb),
  isWorse: (recorded) => mb > TOLERANCE.memory * recorded,
});

/** Fewer is better. A count that depends on the clock needs a `tolerance`, as a factor. */
export const count = (value, unit, { most, tolerance = 1 } = {}) => ({
  text: `${value.toLocaleString('en-US')} ${unit}`,
  ...atMost(value, most, unit),
  key: unit,
  value,
  isWorse: (recorded) => value > tolerance * recorded,
});

/** More is better. */
export const score = (value, unit, { least } = {}) => ({
  text: `${value.toLocaleString('en-US')} ${unit}`,
  ...(least !== undefined && { target: `${least} ${unit}`, isMet: value >= least }),
  key: unit,
  value,
  isWorse: (recorded) => value < recorded,
});

export const proven = (value) => ({
  text: value ? 'proven' : 'not proven',
  target: 'proven',
  isMet: value,
  key: 'proven',
  value,
  isWorse: (recorded) => recorded && !value,
});

/**
 * Whether a stable matching exists, as `solve` says it. To lose an answer is worse, unless it came so near the time limit
 * that chance decides. To contradict one always is.
 */
export function answer(exists, { isLate = false, isWanted = true } = {}) {
  const text = exists === null ? 'undecided' : exists ? 'found' : 'refuted';
  return {
    text,
    ...(isWanted && { target: 'decided', isMet: exists !== null }),
    key: 'answer',
    value: isLate && exists !== null ? `${text} late` : text,
    isWorse: (recorded) =>
      recorded !== 'undecided' && (exists === null ? !recorded.endsWith(' late') : !recorded.startsWith(text)),
  };
}

/** Shown, and neither aimed at nor recorded. */
export const shown = ({ text }) => ({ text });
