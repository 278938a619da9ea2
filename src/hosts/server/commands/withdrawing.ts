// The command that takes a person, couple or job out of the market.
import { fieldsOf } from '../../../app/operations/parameters';
import { Refusal } from '../../../app/operations/refusal';
import { declaring } from '../../../language/symbols';
import type { NamedSubject } from '../../../model/market/subject';
import { count, listed } from '../../../model/words/english';
import { nameText } from '../../../model/words/names';
import { found } from '../choice';
import { CLOSEST } from '../next-steps';
import { soundView, type CommandContext } from './context';
import { editView } from './editing';

/** A partner's name withdraws that partner alone. */
export async function withdraw(
  context: CommandContext,
  given?: NamedSubject | { side: 'group'; name: string },
): Promise<void> {
  const fields = fieldsOf(given);
  if (typeof fields.name !== 'string') throw new Refusal('Give { side, name } as the second argument.');
  const [name, side] = [
    fields.name.normalize('NFC'),
    fields.side === 'job' || fields.side === 'group' ? fields.side : 'applicant',
  ] as const;
  const view = await soundView(context);
  const { market, document, shown } = view;
  await editView(context, view, [{ kind: 'withdraw', side, name }]);
  // The PI-Algorithm's matching would follow the edit, and leave nothing to stay close to.
  if (shown.kind === 'pi' && shown.judgement) context.open.show(found(shown.label, market, shown.judgement.matching));
  const declared = side === 'applicant' ? declaring(document, { namespace: 'people', name }) : undefined;
  const partners = declared?.declaration.members.map((member) => member.name as string) ?? [];
  const partner = partners.includes(name) ? partners.find((each) => each !== name) : undefined;
  const alone =
    partner === undefined
      ? ''
      : ` ${nameText(partner)} now applies alone, with the jobs in the order of the couple's pairs; check that list with them.`;
  const jobs =
    side === 'job'
      ? [name]
      : side === 'group'
        ? (document.draft.groups?.find((each) => each.name === name)?.jobs ?? [])
        : [];
  const unfixed = document.draft.applicants.filter(({ fixed }) =>
    [fixed].flat().some((job) => job && jobs.includes(job)),
  );
  const freed = unfixed.length > 0 ? ` No longer fixed: ${listed(unfixed.map((each) => nameText(each.name)))}.` : '';
  const who = side === 'group' ? `${nameText(name)} and its ${count(jobs.length, 'job')}` : nameText(name);
  context.tell(`Withdrew ${who} from every list.${alone}${freed}`, [CLOSEST]);
}
