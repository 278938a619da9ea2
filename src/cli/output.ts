export const Exit = { yes: 0, no: 1, badInput: 2, undecided: 3 } as const;

/** A request that cannot be met as it stands. */
export class UsageError extends Error {}

/** Results go to standard output. */
export function print(lines: readonly string[]): void {
  process.stdout.write(`${lines.join('\n')}\n`);
}

export function jsonText(value: unknown): string {
  return `${JSON.stringify(value, undefined, 2)}\n`;
}

export function printJson(value: unknown): void {
  process.stdout.write(jsonText(value));
}

/** Everything else goes to standard error. */
export function tell(message: string): void {
  process.stderr.write(`${message}\n`);
}

/** A list that ends at the limit which the user gave is done; one that ends early for any other reason is not. */
export function listingStatus(
  { complete, stopped }: { complete: boolean; stopped?: string },
  { limit }: { limit?: number },
): number {
  return stopped || (!complete && limit === undefined) ? Exit.undecided : Exit.yes;
}
