// Colours jobs, groups, singles and couples.
import {
  type Range,
  type SemanticTokens,
  SemanticTokensBuilder,
  type SemanticTokensLegend,
} from 'vscode-languageserver';
import { slicesIn, visitNames, type Namespace } from '../../../language/symbols';
import type { Word } from '../../../language/syntax';
import { isCouple } from '../../../model/market/market';
import { applicantNamed } from '../analysis';
import type { View } from '../open-market';

/** Standard token types, which every theme colours: jobs, singles, couples with their members, groups, and a couple's words. */
export const LEGEND: SemanticTokensLegend = {
  tokenTypes: ['class', 'variable', 'function', 'namespace', 'keyword'],
  tokenModifiers: ['declaration'],
};
const [JOB, SINGLE, COUPLE, GROUP, WORD] = [0, 1, 2, 3, 4];

export function colours(view: View, range?: Range): SemanticTokens {
  const { textDocument, document } = view;
  const start = range ? textDocument.offsetAt(range.start) : 0;
  const end = range ? textDocument.offsetAt(range.end) : Infinity;
  const tokens = new SemanticTokensBuilder();
  for (const { declaration, offset } of slicesIn(document, { start, end })) {
    if (!declaration) continue;
    const push = ({ start, end }: Word, type: number, isDeclaration = false): void => {
      const { line, character } = textDocument.positionAt(offset + start);
      tokens.push(line, character, end - start, type, Number(isDeclaration));
    };
    // Tokens go from left to right, and the words stand among the names.
    const words = [...(declaration.parts?.words?.words ?? [])];
    visitNames(declaration, (word, namespace, isDeclaration) => {
      while (words.length > 0 && words[0].start < word.start) push(words.shift() as Word, WORD);
      const type = typeOf(view, word.name as string, namespace);
      if (type !== undefined) push(word, type, isDeclaration);
    });
    for (const word of words) push(word, WORD);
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
