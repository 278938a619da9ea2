// Gathers a view's errors and warnings as diagnostics.
import { type Diagnostic, DiagnosticSeverity, DiagnosticTag } from 'vscode-languageserver';
import type { Declared } from '../../../language/assemble';
import type { Span } from '../../../language/syntax';
import { Findings, SEVERITIES, type Finding } from '../../../model/input/findings';
import { warnOfRules } from '../../../model/input/rule-warnings';
import { ruleSpot } from '../../../model/input/spots';
import { warnOfCoalitions, warnOfLists, warnOfMatching } from '../../../model/input/warnings';
import { couplesOf } from '../../../model/market/market';
import { jobsOfGroup } from '../../../model/market/rules';
import { brokenSentence } from '../../../model/words/broken-rules';
import { plain } from '../../../model/words/marks';
import { spelledOut, spelling } from '../../../model/words/names';
import { clashSentences } from '../../../results/clash';
import { blameSentence } from '../../../results/solution';
import { inDocument } from '../analysis';
import { rangeOf, type View } from '../open-market';

const LEVELS = {
  error: DiagnosticSeverity.Error,
  warning: DiagnosticSeverity.Warning,
  information: DiagnosticSeverity.Information,
  hint: DiagnosticSeverity.Hint,
};

const knownFindings = new WeakMap<View, readonly Finding<Span>[]>();

/** Kept, since code actions ask again at each move of the cursor. */
export function findingsOf(view: View): readonly Finding<Span>[] {
  const findings = knownFindings.get(view) ?? gatherFindings(view);
  knownFindings.set(view, findings);
  return findings;
}

function gatherFindings(view: View): Finding<Span>[] {
  const { market, document, shown } = view;
  const warnings = new Findings();
  const { rules } = market;
  const ofGroups = rules ? [...partlyRead(document.declared.group)].flatMap((group) => jobsOfGroup(rules, group)) : [];
  warnOfLists(market, warnings, {
    jobs: new Set([...partlyRead(document.declared.job), ...ofGroups]),
    applicants: partlyRead(document.declared.applicant),
  });
  if (view.marketErrorCount === 0) warnOfRules(market, warnings);
  if (view.isMarked && shown.judgement && shown.kind !== 'block') warnOfCoalitions(shown.judgement, warnings);
  if (view.clash) {
    const message = plain(clashSentences(spelling(market), view.clash).join(' '));
    for (const rule of view.clash.rules) warnings.add('rule-clash', ruleSpot(rule), message);
  } else if (shown.judgement && (view.isMarked || shown.kind === 'block')) {
    const judgement = spelledOut(shown.judgement);
    for (const rule of judgement.keeping?.broken ?? [])
      warnings.add(
        'broken-rule',
        ruleSpot(rule),
        () => `${brokenSentence(judgement, rule).slice(0, -1)} (shown matching: ${plain(shown.label)})`,
      );
  }
  const blame = shown.found?.search?.blame;
  if (blame) {
    const message = `No stable matching exists. ${blameSentence(spelling(market), blame)}`;
    // Marking every couple of a market would point at nothing.
    const isNarrow = blame.minimal || blame.couples.length < couplesOf(market).length;
    for (const index of isNarrow ? blame.couples : [])
      warnings.add('no-stable-matching', { side: 'applicant', index }, message);
  }
  for (const block of view.blocks) if (block) warnOfMatching(block, block.judgement, warnings);
  return [...view.errors, ...inDocument(document, warnings)];
}

function partlyRead(side: readonly Declared[]): Set<number> {
  return new Set(side.filter(({ errors }) => errors.length > 0).map(({ index }) => index));
}

export function diagnosticOf(view: View, { code, message, at, related }: Finding<Span>): Diagnostic {
  return {
    range: rangeOf(view, at),
    severity: LEVELS[SEVERITIES[code]],
    code,
    source: 'matchwright',
    message,
    tags: code === 'unreturned-rank' ? [DiagnosticTag.Unnecessary] : undefined,
    relatedInformation: related?.map((each) => ({
      location: { uri: view.textDocument.uri, range: rangeOf(view, each.at) },
      message: each.message,
    })),
  };
}

export function diagnostics(view: View): Diagnostic[] {
  return findingsOf(view).map((finding) => diagnosticOf(view, finding));
}

/** A diagnostic about the file as a whole. */
export function notice(code: 'too-large' | 'internal-error', message: string): Diagnostic {
  const range = { start: { line: 0, character: 0 }, end: { line: 0, character: 1 } };
  return { range, severity: LEVELS[SEVERITIES[code]], code, source: 'matchwright', message };
}
