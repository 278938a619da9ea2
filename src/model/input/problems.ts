// Diagnostics with their file and line, and the error that carries them.
import { printable } from '../words/names';
import { type Code, type Finding, SEVERITIES, type Severity } from './findings';

/** Lines and columns count from 1. */
export interface Place {
  readonly file: string;
  readonly line?: number;
  readonly column?: number;
  /** In a workbook. */
  readonly sheet?: string;
  /** In a table: the place as a spreadsheet shows it, which starts the message. */
  readonly cell?: string;
}

/** A diagnostic as the command line and the library give it. */
export interface Problem extends Omit<Place, 'cell'> {
  readonly severity: Severity;
  readonly code: string;
  readonly message: string;
  readonly related?: readonly (Omit<Place, 'cell'> & { readonly message: string })[];
}

/** Bad input. The message has a line for each problem. */
export class MarketError extends Error {
  override readonly name = 'MarketError';

  constructor(readonly problems: readonly Problem[]) {
    super(problems.map(problemLine).join('\n'));
  }
}

function said({ cell, ...place }: Place, message: string): Place & { message: string } {
  return { ...place, message: cell ? `${cell}: ${message}` : message };
}

function problemOf({ code, message, at, related }: Finding<Place>): Problem {
  return {
    ...said(at, message),
    severity: SEVERITIES[code],
    code,
    ...(related?.length && { related: related.map((each) => said(each.at, each.message)) }),
  };
}

/** The findings as problems, file by file and from top to bottom. */
export function problemsOf(findings: readonly Finding<Place>[]): Problem[] {
  const sourceOf = ({ file, sheet }: Place): string => `${file}\n${sheet}`;
  const sources = [...new Set(findings.map(({ at }) => sourceOf(at)))];
  return findings
    .map(problemOf)
    .sort(
      (one, other) =>
        sources.indexOf(sourceOf(one)) - sources.indexOf(sourceOf(other)) ||
        (one.line ?? 0) - (other.line ?? 0) ||
        (one.column ?? 0) - (other.column ?? 0),
    );
}

export function refusal(code: Code, at: Place, message: string): MarketError {
  return new MarketError([problemOf({ code, at, message })]);
}

function placeText({ file, line, column }: Place): string {
  return [printable(file), line, column].filter((part) => part !== undefined).join(':');
}

export function problemLine(problem: Problem): string {
  return `${placeText(problem)}: ${problem.severity}: ${problem.message} [${problem.code}]`;
}

export function noteLine(at: Place, message: string): string {
  return `${placeText(at)}: note: ${said(at, message).message}`;
}
