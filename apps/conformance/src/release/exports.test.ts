import { readFileSync } from 'node:fs';
import { createRequire } from 'node:module';
import { dirname } from 'node:path';
import { describe, expect, it } from 'vitest';
import { readDeclarations } from '../../../../scripts/build/exports.js';
import { entriesOf } from '../../../../scripts/workspace.js';

const require = createRequire(import.meta.url);
const released = JSON.parse(
  readFileSync(new URL('exports.json', import.meta.url), 'utf8'),
) as Record<string, { values: string[]; types: string[] }>;
const entries = Object.keys(released)
  .flatMap((name) => entriesOf(dirname(require.resolve(`${name}/package.json`))))
  .filter(({ name }) => name === 'index');
const { exportsOf } = readDeclarations(entries);

describe.each(Object.entries(released))('%s', (specifier, { values, types }) => {
  it('exports every value that it did', async () => {
    const module = (await import(specifier)) as Record<string, unknown>;
    expect(values.filter((name) => module[name] === undefined)).toEqual([]);
  });

  it('declares every value and type that it did', () => {
    const entry = entries.find((each) => each.specifier === specifier)!;
    const declared = exportsOf(entry).map(({ name }) => name);
    expect([...values, ...types].filter((name) => !declared.includes(name))).toEqual([]);
  });
});
