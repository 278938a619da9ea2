// The commands that give the shown matching, its lattice or an algorithm's rounds as a figure or as LaTeX.
import { FIGURE } from '../../../app/operations/figure-options';
import { fieldsOf, readOptions } from '../../../app/operations/parameters';
import { Refusal } from '../../../app/operations/refusal';
import { run } from '../../../app/operations/run';
import type { TextResult } from '../../../app/protocol/text-result';
import type { Publication } from '../../../app/publish/publish';
import type { Result } from '../../../app/publish/result';
import { baseName, extensionOf } from '../../../formats/named-bytes';
import { printable } from '../../../model/words/names';
import type { FigureRequest } from '../../../ui/panel/scene';
import { shownResult } from '../shown-result';
import { perform, shownView, type CommandContext } from './context';
import { nameOfExport, published, saveExport, type Destination } from './exporting';
import { tracing } from './studying';

/** `name` is the file's, if there is one. */
async function figureOf(
  context: CommandContext,
  given: unknown,
  name = '',
): Promise<{ result: Result; publication: Publication }> {
  const { of: subject, format: asked } = fieldsOf(given);
  const isRounds = subject === 'rounds';
  const implied = isRounds || extensionOf(name) === 'tex' ? 'latex' : 'svg';
  const { format = implied, of = 'matching' } = readOptions(FIGURE, {
    format: asked,
    of: isRounds ? undefined : subject,
  });
  if (extensionOf(name) === (format === 'svg' ? 'tex' : 'svg'))
    throw new Refusal(`A .${extensionOf(name)} file cannot hold the format ${format}.`);
  if (isRounds && format === 'svg') throw new Refusal('The rounds are a table, so they come as LaTeX only.');
  const publication = { kind: 'figure', name, format, of } as const;
  if (!isRounds) {
    const view = await shownView(context);
    return { result: shownResult(view, view.judgement), publication };
  }
  const { outcome } = await perform(context, run, tracing(given));
  const { market, notes } = outcome.given;
  // Only plain data goes to a thread.
  return { result: { ...run.result!(outcome), given: { market, notes, matchings: [] } }, publication };
}

export async function exportFigure(
  context: CommandContext,
  given?: Destination & Partial<FigureRequest>,
): Promise<void> {
  const { result, publication } = await figureOf(context, given, nameOfExport(context, given));
  const file = await published(context, { result, publication });
  await saveExport(context, given, file);
  context.tell([`Wrote ${printable(baseName(file.name))}.`, ...(file.warnings ?? [])].join(' '));
}

/** VS Code puts the text on the clipboard. */
export async function copyFigure(context: CommandContext, given?: Partial<FigureRequest>): Promise<TextResult> {
  const { bytes, warnings = [] } = await published(context, await figureOf(context, given));
  for (const warning of warnings) context.tell(warning);
  return { title: 'Figure', text: new TextDecoder().decode(bytes) };
}
