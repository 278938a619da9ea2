// Resolves, judges and runs one version of a file.
import { spanOfSpot, type MatchDocument } from '../../language/assemble';
import type { Span } from '../../language/syntax';
import { Findings, relocate, type Finding } from '../../model/input/findings';
import { resolveMarket, type ResolvedMarket } from '../../model/input/resolve-market';
import { resolveMatchings, type NamedMatching } from '../../model/input/resolve-matching';
import { withStability, type Stability } from '../../model/market/market';
import { judge, type Judgement } from '../../model/market/stability';
import { runPi, tracePi, type PiResult } from '../../paper/algorithms/pi';
import type { PiTrace } from '../../paper/algorithms/pi-trace';

export interface JudgedBlock extends NamedMatching {
  readonly judgement: Judgement;
}

/** Everything that follows from one version of a file's text. Broken text has an analysis too. */
export interface Analysis extends ResolvedMarket {
  readonly document: MatchDocument;
  readonly errors: readonly Finding<Span>[];
  /** Errors outside `matching` blocks. While there is one, no matching is computed. */
  readonly marketErrorCount: number;
  /** In step with the draft's matchings; `undefined` where errors keep one from being judged. */
  readonly blocks: readonly (JudgedBlock | undefined)[];
  readonly pi?: PiResult & { readonly judgement: Judgement };
  /** The PI-Algorithm's trace, made when it is first asked for. */
  readonly trace: () => PiTrace;
}

/** `last` is of an earlier version, and only saves time. */
export function analyse(document: MatchDocument, stability?: Stability, last?: Analysis): Analysis {
  const findings = new Findings();
  const resolved = resolveMarket(document.draft, findings, last?.written);
  const market = withStability(resolved.market, stability);
  const marketErrorCount = findings.errorCount + marketSyntaxErrors(document);
  const blocks = resolveMatchings(document.draft.matchings, resolved, findings).map((named, index) =>
    named && marketErrorCount === 0 && document.declared.matching[index].errors.length === 0
      ? { ...named, judgement: judge(market, named.matching) }
      : undefined,
  );
  const pi = marketErrorCount === 0 ? runPi(market) : undefined;
  let trace: PiTrace | undefined;
  return {
    ...resolved,
    market,
    trace: () => (trace ??= tracePi(market).trace),
    document,
    errors: [...document.errors.list(), ...inDocument(document, findings)],
    marketErrorCount,
    blocks,
    pi: pi && { ...pi, judgement: judge(market, pi.matching) },
  };
}

function marketSyntaxErrors({ errors, declared }: MatchDocument): number {
  return declared.matching.reduce((left, block) => left - block.errors.length, errors.errorCount);
}

export function inDocument(document: MatchDocument, findings: Findings): Finding<Span>[] {
  return findings.list().map((finding) => relocate(finding, (spot) => spanOfSpot(document, spot)));
}

/** The applicant that a person's or couple's name belongs to. */
export function applicantNamed({ directory, market }: Analysis, name: string): number | undefined {
  const person = directory.people.get(name);
  return person === undefined ? directory.couples.get(name) : market.applicantOfPerson[person];
}
