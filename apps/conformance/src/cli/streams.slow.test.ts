import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { Readable } from 'node:stream';
import { pipeline } from 'node:stream/promises';
import { expect, test } from 'vitest';
import { COMMAND, Project } from './project.js';

const SCHEMA = { type: 'object', properties: { n: { type: 'integer' }, note: { type: 'string' } } };
const NOTE = 'x'.repeat(500);

test.each([
  ['jsonl', '', (n: string) => `{"n":${n},"note":"${NOTE}"}\n`],
  ['csv', 'n,note\n', (n: string) => `${n},${NOTE}\n`],
])(
  'checks 150 MB of %s, with many issues, in a heap of 48 MB',
  { timeout: 300_000 },
  async (type, header, row) => {
    const args = [
      '--max-old-space-size=48',
      COMMAND,
      'check',
      '--schema',
      's.json',
      '--input',
      type,
    ];
    const child = spawn(process.execPath, args, {
      cwd: new Project({ 's.json': SCHEMA }).directory,
    });
    let end = '';
    child.stdout.on('data', (chunk: Buffer) => (end = (end + chunk.toString()).slice(-200)));
    const block = row('1').repeat(9) + row('1.5');
    const chunks = [header, ...Array<string>(300).fill(block.repeat(100))];
    await Promise.all([once(child, 'close'), pipeline(Readable.from(chunks), child.stdin)]);
    expect(end).toContain('(300,000 values): 0 valid, 1 invalid with 30,000 issues.');
    expect(child.exitCode).toBe(1);
  },
);
