// Prints the benchmark's tables, and counts the targets that are missed.
let missed = 0;

export const figure = (number) => Math.round(number).toLocaleString('en-US');
export const row = (...cells) => console.log(`| ${cells.join(' | ')} |`);
export const table = (...titles) => [console.log(), row(...titles), row(...titles.map(() => '---'))];
export const verdict = (isMet) => (isMet ? 'yes' : (missed++, '**no**'));
export const missedCount = () => missed;

export const targetTable = (title) => table(title, 'Median', 'Peak', 'Ratio', 'Target', 'Met');

/** `unit` is a name and its measurement. `also` is a further target in words, and whether it is met. */
export function targetRow(
  title,
  { ms, mb },
  [unitName, unit],
  most,
  mostMb = Infinity,
  [also, isAlsoMet] = ['', true],
) {
  const ratio = ms / unit.ms;
  const target = [`${most} ×`, mostMb < Infinity && `${mostMb} MB`, also].filter(Boolean).join(', ');
  const isMet = ratio <= most && mb <= mostMb && isAlsoMet;
  row(title, `${figure(ms)} ms`, `${figure(mb)} MB`, `${ratio.toFixed(1)} × ${unitName}`, target, verdict(isMet));
}
