import { spawnSync } from 'node:child_process';
import { mkdirSync, mkdtempSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { fileURLToPath } from 'node:url';
import { afterAll, expect, it } from 'vitest';
import { run } from './cli.js';
import { readExamples } from './examples.js';

const folder = mkdtempSync(join(tmpdir(), 'decant-demo-'));
afterAll(() => rmSync(folder, { recursive: true }));

const payload = readExamples().get('release')![0]!;
const line = JSON.stringify(payload);
const summary = 'Codertocat published 0.0.1 with 0 assets, out since 2019-05-15';

function file(name: string, content: string | Buffer) {
  writeFileSync(join(folder, name), content);
  return join(folder, name);
}

async function demo(...args: string[]) {
  const out: string[] = [];
  const errors: string[] = [];
  const code = await run(args, {
    log: (text) => out.push(text),
    error: (text) => errors.push(text),
  });
  return { code, out: out.join('\n'), errors: errors.join('\n') };
}

it('tours the real payloads and a damaged one', async () => {
  const { code, out } = await demo();
  expect(code).toBe(0);
  expect(out).toContain('pull_request: 29 payloads, 29 the same after a round trip');
  expect(out).toContain(summary);
  expect(out).toMatch(/createdAt: 2019[^]*created_at: '2019/);
  expect(out).toMatch(/\^ Must be number[^]*Value at keypath/);
});

it.each([
  ['indented.json', JSON.stringify(payload, null, 2), 1],
  ['minified.json', line, 1],
  ['windows.json', Buffer.from(`\ufeff${JSON.stringify(payload, null, 2)}\r\n`, 'utf16le'), 1],
  ['two.jsonl', `${line}\n\n${line}\n`, 2],
  ['windows.jsonl', Buffer.from(`${line}\r\n${line}\r\n`, 'utf16le'), 2],
  ['lines.log', `${line}\n${line}`, 2],
])('sums up %s', async (name, content, amount) => {
  const out = Array(amount).fill(summary).join('\n');
  expect(await demo('release', file(name, content))).toEqual({ code: 0, out, errors: '' });
});

it('points at what does not fit', async () => {
  const name = file('bad.json', JSON.stringify({ ...payload, action: 7 }, null, 2));
  const { code, errors } = await demo('release', name);
  expect(code).toBe(1);
  expect(errors).toContain(`${name}:2:13: Value at key 'action': Must be string`);
  expect(errors).toContain('  2 |   "action": 7,\n    |             ^');
});

it('goes on after a bad line, and still fails', async () => {
  const { code, out, errors } = await demo('release', file('bad.jsonl', `{,\n${line}\n`));
  expect([code, out]).toEqual([1, summary]);
  expect(errors).toMatch(/bad\.jsonl:1:2: Invalid JSON[^]*1 of 2 payloads did not fit/);
});

it('says so when indented JSON is named as JSON Lines', async () => {
  const { errors } = await demo('release', file('indented.jsonl', '{\n  "a": 1\n}'));
  expect(errors).toContain('JSON Lines has a whole payload on each line');
});

it("keeps a payload's text from acting on the terminal", async () => {
  const name = file('escape.json', JSON.stringify({ ...payload, action: '\x1b[2J\n' }));
  expect((await demo('release', name)).out).toContain('Codertocat \\u{1b}[2J\\u{a} 0.0.1');
});

it.each(['json', 'jsonl'])('says why a .%s file cannot be read', async (extension) => {
  const directory = join(folder, `directory.${extension}`);
  mkdirSync(directory);
  for (const [name, reason] of [
    [join(folder, `missing.${extension}`), 'there is no such file'],
    [directory, 'it is a directory'],
    [file(`empty.${extension}`, ''), 'is empty'],
    [file(`blank.${extension}`, '\n\n'), 'is empty'],
  ] as const) {
    const { code, errors } = await demo('push', name);
    expect(code).toBe(1);
    expect(errors).toContain(name);
    expect(errors).toContain(reason);
  }
});

it.each([
  [['constructor', 'a.json'], 'Unknown event "constructor"'],
  [['push'], 'Give one file'],
  [['push', 'a.json', 'b.json'], 'Give one file'],
])('explains its use, given %j', async (args, problem) => {
  const { code, errors } = await demo(...args);
  expect(code).toBe(2);
  expect(errors).toContain(problem);
  expect(errors).toContain('push, issues, issue_comment, pull_request, release');
});

it('exits with the code, also where generating code is forbidden', () => {
  const main = fileURLToPath(new URL('../dist/main.js', import.meta.url));
  const flag = '--disallow-code-generation-from-strings';
  const statusOf = (event: string) =>
    spawnSync(process.execPath, [flag, main, event, file('exit.json', line)]).status;
  expect([statusOf('release'), statusOf('push')]).toEqual([0, 1]);
});
