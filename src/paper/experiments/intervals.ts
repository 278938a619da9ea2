// Confidence intervals for a simulation's shares and means.
import { sum } from '../theory/statistics';

/** A value between 0 and 1, with its 95% confidence interval. */
export interface Estimate {
  readonly value: number;
  readonly low: number;
  readonly high: number;
}

const Z = 1.959964;

function around(value: number, centre: number, margin: number): Estimate {
  return {
    value,
    low: Math.max(0, Math.min(value, centre - margin)),
    high: Math.min(1, Math.max(value, centre + margin)),
  };
}

/** Wilson's interval, which stays honest when all answers agree. */
export function estimateShare(answers: readonly number[]): Estimate {
  const count = answers.length;
  const share = sum(answers) / count;
  const damping = 1 + Z ** 2 / count;
  const margin = Z * Math.sqrt((share * (1 - share)) / count + Z ** 2 / (4 * count ** 2));
  return around(share, (share + Z ** 2 / (2 * count)) / damping, margin / damping);
}

/** Student's interval. From three degrees of freedom on, the series for t is within 0.2%. */
export function estimateMean(values: readonly number[]): Estimate {
  const mean = sum(values) / values.length;
  const freedom = values.length - 1;
  if (freedom === 0) return around(mean, mean, 1);
  const t =
    [12.706, 4.303][freedom - 1] ??
    sum([Z, 2.3723, 2.8225, 2.5558, 1.5895].map((term, power) => term / freedom ** power));
  return around(mean, mean, t * Math.sqrt(sum(values.map((each) => (each - mean) ** 2)) / freedom / values.length));
}
