// Installs and builds whatever is out of date.
import { getReady } from './project.mjs';

getReady({ rebuild: process.argv.includes('--rebuild') });
