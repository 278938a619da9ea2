// Two small markets: one with a tie, and one on which the definitions of stability disagree.

export const TIED = 'job h: a ~ b\njob g: b\nsingle a: h\nsingle b: h > g\n';

/** Its matching is stable under `kpr` and `mm`, and blocked under `bis`. */
export const NESTED = `job h positions 2: p > a > b > q
couple outer (p, q): (h, h)
couple inner (a, b): (h, h)
matching held { outer = (h, h) }
`;
