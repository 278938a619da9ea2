import { basename } from 'node:path';
import type { Content } from '../../files/contents';
import { extensionOf } from '../../files/read-market';
import { createFiles, replaceFile } from '../../files/write-file';
import { runTask, type TaskEnd } from '../../tasks/run-task';
import { printable } from '../../wording/names';
import { verdictLine } from '../../wording/verdict';
import { sceneOf } from '../scene';
import { type CommandContext, CommandRefusal, optionsOf, shownView } from './context';

/** Writes to `{ path, force? }`. */
async function exportTo(
  { tell }: CommandContext,
  given: unknown,
  contentFor: (path: string) => Promise<TaskEnd<Content>>,
): Promise<void> {
  const { path, force } = optionsOf(given);
  if (typeof path !== 'string') throw new CommandRefusal('Give { path } as the second argument.');
  const { result: content, stopped } = await contentFor(path);
  if (content === undefined) throw new CommandRefusal(`Nothing was written, because ${stopped}.`);
  const file = { path, content };
  if (force === true) replaceFile(file);
  else createFiles([file]);
  tell(`Wrote ${printable(basename(path))}.`);
}

export async function exportMatching(context: CommandContext, given?: unknown): Promise<void> {
  const { judgement, shown } = await shownView(context);
  const notes = [`${shown.label}: ${verdictLine(judgement)}`];
  await exportTo(context, given, (path) =>
    runTask('spreadsheet', { judgement, format: extensionOf(path) === '.xlsx' ? 'xlsx' : 'csv', notes }, context.work),
  );
}

export async function exportReport(context: CommandContext, given?: unknown): Promise<void> {
  const update = sceneOf(await shownView(context));
  if ('scene' in update) await exportTo(context, given, () => runTask('report', update.scene, context.work));
}
