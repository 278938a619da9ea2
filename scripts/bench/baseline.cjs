// The least that any reader of a .smp file does: split it into lines and words, and turn each word into a number.
const text = require('node:fs').readFileSync(process.argv[2], 'utf8');
const records = text.split('\n').map((line) => line.split(' ').map(Number));
console.log(records.length);
