// Loads the solver's WebAssembly from given bytes, where its package would fetch a file.
import type { CadicalModule } from 'cadical-wasm';
import { loadSolverWith } from '../../solve/sat/solver';

/** Nothing is compiled until a search needs the solver. */
export function useSolverBytes(bytes: Blob): void {
  loadSolverWith(() => load(bytes));
}

async function load(bytes: Blob): Promise<CadicalModule> {
  const { createModule } = await import('cadical-wasm');
  const compiled = await WebAssembly.compile(await bytes.arrayBuffer());
  return new Promise((resolve, reject) => {
    const instantiateWasm = (imports: WebAssembly.Imports, done: (instance: WebAssembly.Instance) => void): void =>
      void WebAssembly.instantiate(compiled, imports).then(done, reject);
    createModule({ instantiateWasm }).then(resolve, reject);
  });
}
