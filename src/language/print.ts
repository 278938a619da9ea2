import { applicantsOf, type Market, type Matching } from '../market/market';
import { applicantText, heldText, spell } from '../wording/names';
import { layoutBlock } from './layout';

/** A `matching` block that names every applicant. */
export function printMatching(market: Market, matching: Matching, name: string): string {
  const entries = applicantsOf(market).map((applicant) => ({
    text: `${applicantText(market, applicant)} = ${heldText(market, matching, applicant)}`,
  }));
  return `${layoutBlock({ text: `matching ${spell(name)} {` }, entries).join('\n')}\n`;
}

/** `base`, or `base-2`, `base-3`, … if that is taken. */
export function unusedName(base: string, taken: readonly { readonly name: string }[]): string {
  const names = new Set(taken.map(({ name }) => name));
  let name = base;
  for (let number = 2; names.has(name); number++) name = `${base}-${number}`;
  return name;
}
