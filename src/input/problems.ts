import { printable } from '../wording/names';
import { type Code, type Finding, SEVERITIES, type Severity } from './findings';

/** Lines and columns count from 1. */
export interface Place {
  readonly file: string;
  readonly line?: number;
  readonly column?: number;
}

/** A diagnostic as the command line and the library give it. */
export interface Problem extends Place {
  readonly severity: Severity;
  readonly code: string;
  readonly message: string;
  readonly related?: readonly (Place & { readonly message: string })[];
}

/** Bad input. The message has a line for each problem. */
export class MarketError extends Error {
  override readonly name = 'MarketError';

  constructor(readonly problems: readonly Problem[]) {
    super(problems.map(problemLine).join('\n'));
  }
}

export function problemOf({ code, message, at, related }: Finding<Place>): Problem {
  return {
    ...at,
    severity: SEVERITIES[code],
    code,
    message,
    ...(related?.length && { related: related.map((each) => ({ ...each.at, message: each.message })) }),
  };
}

/** The findings as problems, file by file and from top to bottom. */
export function problemsOf(findings: readonly Finding<Place>[]): Problem[] {
  const files = [...new Set(findings.map(({ at }) => at.file))];
  return findings
    .map(problemOf)
    .sort(
      (one, other) =>
        files.indexOf(one.file) - files.indexOf(other.file) ||
        (one.line ?? 0) - (other.line ?? 0) ||
        (one.column ?? 0) - (other.column ?? 0),
    );
}

export function refusal(code: Code, at: Place, message: string): MarketError {
  return new MarketError([problemOf({ code, at, message })]);
}

export function placeText({ file, line, column }: Place): string {
  return [printable(file), line, column].filter((part) => part !== undefined).join(':');
}

export function problemLine(problem: Problem): string {
  return `${placeText(problem)}: ${problem.severity}: ${problem.message} [${problem.code}]`;
}
