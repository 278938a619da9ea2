import { readdirSync, readFileSync } from 'node:fs';
import { posix } from 'node:path';
import ts from 'typescript';
import { expect, test } from 'vitest';

/** Each file of src/ with those that it imports, for their types or on demand too. */
function importsInSource() {
  const files = readdirSync('src', { recursive: true, encoding: 'utf8' })
    .map((file) => file.replaceAll('\\', '/'))
    .filter((file) => /\.tsx?$/.test(file));
  const importsOf = (file) =>
    ts
      .preProcessFile(readFileSync(`src/${file}`, 'utf8'))
      .importedFiles.filter(({ fileName }) => fileName.startsWith('.'))
      .map(({ fileName }) => posix.join(posix.dirname(file), fileName))
      .flatMap((stem) => [`${stem}.ts`, `${stem}.tsx`, `${stem}/index.ts`].find((each) => files.includes(each)) ?? []);
  return new Map(files.map((file) => [file, importsOf(file)]));
}

function cyclesIn(imports) {
  const [cycles, done] = [[], new Set()];
  const visit = (file, path) => {
    if (path.includes(file)) cycles.push([...path.slice(path.indexOf(file)), file].join(' -> '));
    else if (!done.has(file)) {
      for (const next of imports.get(file)) visit(next, [...path, file]);
      done.add(file);
    }
  };
  for (const file of imports.keys()) visit(file, []);
  return cycles;
}

test('no files import each other in a circle', () => expect(cyclesIn(importsInSource())).toEqual([]));

test('an import that closes a circle is found', () => {
  const imports = importsInSource();
  imports.get('language/syntax.ts').push('language/assemble.ts');
  expect(cyclesIn(imports)).toContainEqual(expect.stringContaining('language/assemble.ts -> language/syntax.ts'));
});
