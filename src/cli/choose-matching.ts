import type { LoadedMarket } from '../input/loaded-market';
import type { NamedMatching } from '../input/resolve-matching';
import { listed } from '../wording/english';
import { spell } from '../wording/names';
import { UsageError } from './output';

/** The matching that `--matching` names. */
export function chooseMatching({ matchings }: LoadedMarket, wanted: string): NamedMatching {
  const found = matchings.find(({ name }) => name === wanted.normalize('NFC'));
  if (found) return found;
  const known = matchings.length === 0 ? 'it has none' : `it has ${listed(matchings.map(({ name }) => spell(name)))}`;
  throw new UsageError(`the market has no matching named ${spell(wanted)}; ${known}`);
}
