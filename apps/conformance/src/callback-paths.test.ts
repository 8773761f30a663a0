import * as d from '@decant/all';
import fc from 'fast-check';
import { expect, it } from 'vitest';

type Key = string | number;

/** A decoder with one number in it, the path to that number in the output, and an input that has it. */
interface Nest {
  readonly decoder: d.Decoder<unknown>;
  readonly path: readonly Key[];
  readonly inputWith: (number: number) => unknown;
}

type Layer = (inner: Nest) => Nest;

function around(make: (inner: d.Decoder<unknown>) => d.Decoder<unknown>): Layer {
  return (inner) => ({ ...inner, decoder: make(inner.decoder) });
}

function at(
  name: Key,
  make: (inner: d.Decoder<unknown>) => d.Decoder<unknown>,
  hold: (value: unknown) => unknown,
): Layer {
  return ({ decoder, path, inputWith }) => ({
    decoder: make(decoder),
    path: [name, ...path],
    inputWith: (number) => hold(inputWith(number)),
  });
}

const renamed = (inner: d.Decoder<unknown>, renameFrom = 'A') => ({
  a: d.field(inner, { renameFrom }),
});

const LAYERS: Record<string, Layer> = {
  object: at(
    'a',
    (a) => d.object({ a }),
    (a) => ({ a }),
  ),
  renamed: at(
    'a',
    (a) => d.exact(renamed(a)),
    (A) => ({ A }),
  ),
  snakeCased: at(
    'someKey',
    (someKey) => d.snakeCased(d.object({ someKey })),
    (value) => ({ some_key: value }),
  ),
  record: at(
    'key',
    (value) => d.record(value),
    (key) => ({ key }),
  ),
  rest: at(
    'key',
    (rest) => d.withRest(d.object({}), rest),
    (key) => ({ key }),
  ),
  tuple: at(
    1,
    (item) => d.tuple(d.string, item),
    (item) => ['', item],
  ),
  array: at(
    0,
    (item) => d.array(item),
    (item) => [item],
  ),
  intersection: at(
    'a',
    (a) => d.intersection(d.exact({}), d.exact(renamed(a))),
    (A) => ({ A }),
  ),
  variant: at(
    'a',
    (a) =>
      d.taggedUnion('k', [
        { k: d.tag('x'), ...renamed(a, 'X') },
        { k: d.tag('y'), ...renamed(a) },
      ]),
    (A) => ({ k: 'y', A }),
  ),
  optional: around((inner) => d.optional(inner)),
  refine: around((inner) => inner.refine(() => true, 'No')),
  lazy: around((inner) => d.lazy(() => inner)),
  meta: around((inner) => d.meta(inner, {})),
  pipe: around((inner) => d.unknown.pipe(inner)),
};

const NUMBERED_ROW: Layer = at(
  'a',
  (a) => d.object({ id: d.number, a }),
  (a) => ({ id: 1, a }),
);

/** Only a form has lists whose indexes differ from the input's. */
const FORM_LAYERS: Record<string, Layer> = {
  ...LAYERS,
  rows: (inner) =>
    at(
      0,
      (row) => d.array(row),
      (row) => ({ 7: row }),
    )(NUMBERED_ROW(inner)),
};

const CALLBACKS: Record<string, (decoder: d.Decoder<unknown>, path: Key[]) => d.Decoder<unknown>> =
  {
    check: (decoder, path) => d.check(decoder, (_, report) => report('No', { path })),
    refine: (decoder, path) => decoder.refine(() => false, 'No', { path }),
  };

it.each([
  ['decoder', LAYERS, (decoder: d.Decoder<unknown>) => decoder],
  ['compiled decoder', LAYERS, d.compile],
  ['form', FORM_LAYERS, d.fromText],
])("gives a callback's issue the path of a built-in issue, in a %s", (_, layers, finish) => {
  const names = fc.array(fc.constantFrom(...Object.keys(layers)), { minLength: 1, maxLength: 5 });
  const callbacks = fc.constantFrom(...Object.keys(CALLBACKS));
  fc.assert(
    fc.property(names, fc.nat(), callbacks, (names, place, callback) => {
      let nest: Nest = { decoder: d.max(5), path: [], inputWith: (number) => number };
      for (const [index, name] of names.entries()) {
        nest = layers[name]!(nest);
        if (index !== place % names.length) continue;
        nest = { ...nest, decoder: CALLBACKS[callback]!(nest.decoder, [...nest.path]) };
      }
      const decoder = finish(nest.decoder);
      const [builtIn] = decoder.decode(nest.inputWith(9)).error!.issues;
      const [reported] = decoder.decode(nest.inputWith(1)).error!.issues;
      expect([builtIn?.code, reported?.code]).toEqual(['too_big', 'custom']);
      expect(reported?.path).toEqual(builtIn?.path);
    }),
    {
      seed: Number(process.env['PROPERTY_SEED'] ?? 1),
      numRuns: Number(process.env['PROPERTY_RUNS'] ?? 1500),
    },
  );
});
