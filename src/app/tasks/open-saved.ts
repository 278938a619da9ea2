// Turns a saved match into `.match` text with its result as a kept block, for the editor.
import type { NamedBytes } from '../../formats/named-bytes';
import { marketText } from '../../formats/write';
import { readMarket } from '../../import/read';
import { MarketError } from '../../model/input/problems';
import { judge } from '../../model/market/stability';
import { standingProvenance } from '../../model/record/record-findings';
import { blockOf } from '../publish/publish';

export type OpenedMatch = { readonly text: string } | { readonly obstacle: string };

export async function openSavedMatch({ file }: { readonly file: NamedBytes }): Promise<OpenedMatch> {
  try {
    const given = await readMarket([file], { note: () => {} });
    const others = given.matchings.filter(({ name }) => name !== given.keptResult);
    const text = marketText({ ...given, matchings: others, market: given.beforeLottery ?? given.market });
    const kept = given.matchings.find(({ name }) => name === given.keptResult);
    if (!kept) return { text };
    const { name, matching, record } = kept;
    const result = {
      ...{ given, name, findings: [] },
      label: record?.matching ?? name,
      judgement: judge(given.market, matching),
      provenance: record && standingProvenance(record, given, matching),
    };
    return { text: `${text}\n${blockOf(result, others).text}` };
  } catch (error) {
    if (error instanceof MarketError) return { obstacle: error.message };
    throw error;
  }
}
