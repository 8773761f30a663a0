import { spawnSync } from 'node:child_process';
import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import * as decant from '@decant/all';
import * as locales from '@decant/locales';
import * as decoders from 'decoders';
import * as v from 'valibot';
import { expect, it } from 'vitest';
import * as z from 'zod';
import { appDirectory } from '../paths.js';
import { bundle } from './bundle.js';
import { programs } from './programs.js';

const readme = readFileSync(join(appDirectory, '../../README.md'), 'utf8');
const libraries = [decant, z, v, decoders];

/** The cells of the README's row with this title. */
function row(title: string) {
  const cells = readme.split('\n').map((line) => line.split('|').map((cell) => cell.trim()));
  return cells.find(([, first]) => first === title)?.slice(2, -1);
}

function exporting(name: RegExp) {
  return libraries.map((library) => Object.keys(library).some((key) => name.test(key)));
}

const yesOrNo = (holds: boolean) => (holds ? 'yes' : 'no');

it('says whose errors echo the input', () => {
  const input = { id: '7', note: 'hello', token: 'abc123' };
  const texts = [
    decant.formatInline(decant.object({ id: decant.number }).decode(input).error!),
    z.prettifyError(z.object({ id: z.number() }).safeParse(input).error!),
    v.summarize(v.safeParse(v.object({ id: v.number() }), input).issues!),
    decoders.formatInline(decoders.object({ id: decoders.number }).decode(input).error!),
  ];
  const cellOf = (text: string) =>
    text.includes('hello') ? `yes, secrets ${text.includes('abc123') ? 'shown' : 'hidden'}` : 'no';
  expect(row('Errors echo the input')).toEqual(texts.map(cellOf));
});

it('says what deep input does', () => {
  const deep = Array.from({ length: 100_000 }).reduce((inner) => [inner], []);
  const ours: decant.Decoder<unknown> = decant.lazy(() => decant.array(ours));
  const zods: z.ZodType = z.lazy(() => z.array(zods));
  const valibots: v.GenericSchema = v.lazy(() => v.array(valibots));
  const theirs: decoders.Decoder<unknown> = decoders.lazy(() => decoders.array(theirs));
  const cells = [
    () => ours.decode(deep).ok,
    () => zods.safeParse(deep).success,
    () => v.safeParse(valibots, deep).success,
    () => theirs.decode(deep).ok,
  ].map((accepts) => {
    try {
      return accepts() ? 'accepted' : 'an issue';
    } catch (error) {
      return `\`${(error as Error).name}\``;
    }
  });
  expect(row('Input 100,000 levels deep')).toEqual(cells);
});

it('says what each library exports', () => {
  expect(row('Encodes back')).toEqual(exporting(/^encode$/).map(yesOrNo));
  expect(row('Async checks')).toEqual(exporting(/Async$/).map(yesOrNo));
  const [out, into] = [exporting(/^toJsonSchema$/i), exporting(/^fromJsonSchema$/i)];
  expect(row('JSON Schema in the library')).toEqual(
    out.map((has, at) => [has && 'out', into[at] && 'in'].filter(Boolean).join(' and ') || 'no'),
  );
  const tables = [
    locales,
    ...libraries.slice(1).map((each) => ('locales' in each ? each.locales : { en: '' })),
  ];
  expect(row('Languages in the library')).toEqual(
    tables.map((all) => `${Object.keys(all).length}`),
  );
});

it('says which have a CommonJS build', () => {
  // With this flag, `require` fails on an ES module, as it does in Jest and in older versions of Node.
  const loads = (name: string) =>
    spawnSync(process.execPath, ['--no-experimental-require-module', '-e', `require('${name}')`], {
      cwd: appDirectory,
    }).status === 0;
  const names = ['@decant/all', 'zod', 'valibot', 'decoders'];
  expect(row('CommonJS build')).toEqual(names.map(loads).map(yesOrNo));
  expect(loads('tiny-decoders')).toBe(false);
});

it.each([
  ['A small program, gzipped', programs.small],
  ['A form in German, gzipped', programs.form],
])('says the sizes in the row %s', async (title, sources) => {
  const sizeOf = async (program: string) => (await bundle(program)).gzipped / 1000;
  const cellOf = async (program: string) => `${(await sizeOf(program)).toFixed(1)} kB`;
  const [ours = '', ...peers] = row(title) ?? [];
  expect(peers).toEqual([
    `${await cellOf(sources.zod)}; mini ${await cellOf(sources['zod-mini'])}`,
    await cellOf(sources.valibot),
    'decoders' in sources ? await cellOf(sources.decoders) : '–',
  ]);
  // Decant's size moves with every change, and the README's figure with each published measurement.
  expect(Math.abs(parseFloat(ours) / (await sizeOf(sources.decant)) - 1)).toBeLessThan(0.05);
});
