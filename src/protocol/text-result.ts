// What a command returns when its result is a text to read.

export interface TextResult {
  readonly title: string;
  readonly text: string;
}

export function textResult(title: string, lines: readonly string[]): TextResult {
  return { title, text: `${lines.join('\n')}\n` };
}
