import { loadHighsWith } from '../../solve/integer/program';
import { loadSolverWith } from '../../solve/sat/solver';

// Loads the solvers' WebAssembly from given bytes, where their packages would fetch files.

/** Each solver's WebAssembly. On `file://`, Safari lets no worker read the page's `Blob`. */
export type SolverBytes = Readonly<Record<'cadical' | 'highs', Uint8Array<ArrayBuffer>>>;

type Instantiate = (imports: WebAssembly.Imports, done: (instance: WebAssembly.Instance) => void) => void;

/** Nothing is compiled until a search needs that solver. */
export function useSolverBytes({ cadical, highs }: SolverBytes): void {
  loadSolverWith(async () => load(cadical, (await import('cadical-wasm')).createModule));
  loadHighsWith(async () =>
    load(highs, (await import('highs')).default as (options: object) => ReturnType<typeof import('highs').default>),
  );
}

async function load<Module>(
  bytes: Uint8Array<ArrayBuffer>,
  create: (options: { instantiateWasm: Instantiate }) => Promise<Module>,
): Promise<Module> {
  const compiled = await WebAssembly.compile(bytes);
  return new Promise((resolve, reject) => {
    const instantiateWasm: Instantiate = (imports, done) =>
      void WebAssembly.instantiate(compiled, imports).then(done, reject);
    create({ instantiateWasm }).then(resolve, reject);
  });
}
