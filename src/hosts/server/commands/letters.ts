// The command that writes a letter to each applicant, or a roster for each job.
import { fieldsOf } from '../../../app/operations/parameters';
import { receivedSources, type SentSources } from '../../../app/protocol/saving';
import { runTask } from '../../../app/tasks/run-task';
import { type CommandContext, shownView } from './context';
import { type Destination, exportTo, formatOf, recordOfShown } from './exporting';

export interface LettersArgument {
  readonly rosters?: boolean;
  readonly sayUnranked?: boolean;
  readonly sources?: SentSources;
}

export async function exportLetters(context: CommandContext, given?: Destination & LettersArgument): Promise<void> {
  const view = await shownView(context);
  const { rosters, sayUnranked } = fieldsOf(given);
  const request = {
    judgement: view.judgement,
    record: recordOfShown(view),
    options: { private: true, rosters: rosters === true, sayUnranked: sayUnranked === true },
    sources: context.client.isOurs && given?.sources ? receivedSources(given.sources) : undefined,
  };
  await exportTo(context, given, view, (name) => {
    const format = /\.html?$/i.test(name) ? 'html' : formatOf(name);
    return runTask('letters', { ...request, name, format }, context.work);
  });
}
