// Colours jobs, groups, singles and couples.
import {
  type Range,
  type SemanticTokens,
  SemanticTokensBuilder,
  type SemanticTokensLegend,
} from 'vscode-languageserver';
import { slicesIn, visitNames, type Namespace } from '../../../language/symbols';
import { isCouple } from '../../../model/market/market';
import { applicantNamed } from '../analysis';
import type { View } from '../open-market';

/** Standard token types, which every theme colours: jobs, singles, couples with their members, and groups. */
export const LEGEND: SemanticTokensLegend = {
  tokenTypes: ['class', 'variable', 'function', 'namespace'],
  tokenModifiers: ['declaration'],
};
const [JOB, SINGLE, COUPLE, GROUP] = [0, 1, 2, 3];

export function colours(view: View, range?: Range): SemanticTokens {
  const { textDocument, document } = view;
  const start = range ? textDocument.offsetAt(range.start) : 0;
  const end = range ? textDocument.offsetAt(range.end) : Infinity;
  const tokens = new SemanticTokensBuilder();
  for (const { declaration, offset } of slicesIn(document, { start, end })) {
    if (!declaration) continue;
    visitNames(declaration, (word, namespace, isDeclaration) => {
      const type = typeOf(view, word.name as string, namespace);
      if (type === undefined) return;
      const { line, character } = textDocument.positionAt(offset + word.start);
      tokens.push(line, character, word.end - word.start, type, Number(isDeclaration));
    });
  }
  return { data: tokens.build().data };
}

function typeOf(view: View, name: string, namespace: Namespace): number | undefined {
  if (namespace === 'group') return GROUP;
  if (namespace === 'job') return view.directory.jobs.has(name) ? JOB : undefined;
  const applicant = namespace === 'people' ? applicantNamed(view, name) : undefined;
  if (applicant === undefined) return undefined;
  return isCouple(view.market, applicant) ? COUPLE : SINGLE;
}
