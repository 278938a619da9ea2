import { getReady } from './project.mjs';

getReady({ rebuild: process.argv.includes('--rebuild') });
