import { afterAll, beforeAll } from 'vitest';
import { startServer } from '../../scripts/lsp-client.mjs';

export { startServer };

/** One server for the tests of a file. */
export function useServer() {
  const server = {};
  beforeAll(async () => void Object.assign(server, await startServer()));
  afterAll(() => server.stop());
  return server;
}

export const EVERYWHERE = { start: { line: 0, character: 0 }, end: { line: 1e6, character: 0 } };
