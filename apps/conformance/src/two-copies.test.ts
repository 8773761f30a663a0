import { fileURLToPath } from 'node:url';
import * as one from '@decant/all';
import { buildSync } from 'esbuild';
import { expect, it } from 'vitest';
import { forAll, snapshot } from './random/cases.js';
import { build } from './random/expression.js';

/** The second copy is a bundle, so it shares no module with the installed packages. */
const [bundle] = buildSync({
  stdin: {
    contents: `export * from '@decant/all';`,
    resolveDir: fileURLToPath(new URL('..', import.meta.url)),
  },
  tsconfigRaw: '{}',
  bundle: true,
  format: 'esm',
  write: false,
}).outputFiles;
const source = Buffer.from(bundle!.contents).toString('base64');
const other = (await import(`data:text/javascript;base64,${source}`)) as typeof one;

it('decodes and reports alike when the parts of a definition come from two copies', () => {
  expect(other.string).not.toBe(one.string);
  let turn = 0;
  const mixed = new Proxy({}, { get: (_, name) => (turn++ % 2 ? one : other)[name as 'string'] });
  forAll({}, (definition, input) => {
    const [expected, actual] = [one, mixed].map((library) => {
      const { value, error } = build(definition, library).decode(input);
      return error ? [error.issues, other.formatInline(error)] : snapshot(value);
    });
    expect(actual).toEqual(expected);
    return Array.isArray(expected);
  });
});

it('encodes, compiles, finds cycles and lets bugs through across copies', () => {
  const list: one.Codec<unknown> = other.array(
    one.either(
      other.numeric,
      one.lazy(() => list),
    ),
  );
  const cycle: unknown[] = [];
  cycle.push(cycle);
  expect(one.encode(one.compile(list), [1, [2]])).toEqual(['1', ['2']]);
  expect(list.decode(cycle).error?.issues).toMatchObject([{ code: 'too_deep' }]);
  const buggy = other.string.refine((() => Promise.resolve(true)) as never, 'No');
  expect(() => one.array(buggy).decode(['a'])).toThrow(TypeError);
});

it('tries no other branch once a decode by the other copy has filled the stack', () => {
  const list: one.Decoder<unknown> = other.lazy(() => other.array(list), { maxDepth: Infinity });
  const deep = Array.from({ length: 100_000 }).reduce((inner) => [inner], []);
  const { error } = one.either(one.define(list.decode), one.unknown).decode(deep);
  expect(error?.issues).toMatchObject([{ code: 'too_deep' }]);
});
