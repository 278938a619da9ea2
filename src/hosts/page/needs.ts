// What the page needs of a browser.

const NEEDS: Readonly<Record<string, () => unknown>> = {
  WebAssembly: () => typeof WebAssembly === 'object',
  'web workers': () => typeof Worker === 'function' && typeof reportError === 'function',
  'compression streams': () => typeof DecompressionStream === 'function',
  dialogs: () => typeof HTMLDialogElement === 'function',
  'the JavaScript of 2023': () => 'toSorted' in Array.prototype && 'findLast' in Array.prototype,
  'the CSS of 2023': () => CSS.supports('color', 'color-mix(in srgb, red, blue)'),
};

/** What to tell the user of a browser in which the page cannot run. */
export function browserShortfall(): string | undefined {
  const lacking = Object.keys(NEEDS).filter((name) => !NEEDS[name]());
  if (lacking.length === 0) return undefined;
  return (
    `Matchwright cannot run in this browser, which lacks ${lacking.join(', ')}. ` +
    'Open it in a current Chrome, Edge, Firefox or Safari. A strict security mode may also switch these off.'
  );
}
