import { inspect } from 'node:util';
import fc from 'fast-check';
import type { Expression } from './expression.js';
import { HOSTILE_TEXTS, ODD_CONSTANTS, type Scope } from './leaves.js';
import { plans } from './plans.js';

/** Values of which `decoders` and Decant are meant to think alike. */
const ORDINARY: fc.Arbitrary<unknown> = fc.oneof(
  fc.constantFrom(
    undefined,
    null,
    true,
    0,
    -0,
    1,
    -1.5,
    NaN,
    '',
    ' ',
    'a',
    '12',
    1n,
    new Date(0),
    new Date(NaN),
    new Map(),
    [],
    {},
  ),
  fc.letrec((tie) => ({
    value: fc.oneof(
      { maxDepth: 2 },
      fc.oneof(fc.double(), fc.string({ maxLength: 8 }), fc.boolean()),
      fc.array(tie('value'), { minLength: 2, maxLength: 3 }),
      fc.dictionary(fc.constantFrom('a', 'b', 'k'), tie('value'), { noNullPrototype: true }),
    ),
  })).value,
);

function cycle(): unknown {
  const value: Record<string, unknown> = {};
  return Object.assign(value, { a: [value], b: value });
}

/** Any JavaScript value. */
const ANY: fc.Arbitrary<unknown> = fc.oneof(
  ORDINARY,
  fc.constantFrom<unknown>(
    ...HOSTILE_TEXTS,
    ...ODD_CONSTANTS,
    '😀'.repeat(20_000),
    cycle(),
    Promise.resolve(),
    String,
    new Error('Thrown'),
    Array(300).fill(Symbol()),
    JSON.parse('{"__proto__":{"a":1}}') as unknown,
  ),
  fc.anything({
    key: fc.constantFrom('a', 'b', 'k', '__proto__', ...HOSTILE_TEXTS),
    maxDepth: 2,
    withBigInt: true,
    withBoxedValues: true,
    withDate: true,
    withMap: true,
    withNullPrototype: true,
    withSet: true,
    withSparseArray: true,
    withTypedArray: true,
  }),
);

/** A copy of a value in which one part, that the `choices` lead to, is replaced, added or removed. */
export function damage(value: unknown, [choice, ...choices]: number[], part: unknown): unknown {
  const isArray = Array.isArray(value);
  const isObject = value instanceof Object && Object.getPrototypeOf(value) === Object.prototype;
  if (choice === undefined || !(isArray || isObject)) return part;
  const entries: [string, unknown][] = Object.entries(value);
  const at = Math.floor(choice / 6) % (entries.length || 1);
  const entry = entries[at];
  if (!entry || choice % 6 === 0) entries.push(['extra', part]);
  else if (choice % 6 === 1) entries.splice(at, 1);
  else entry[1] = damage(entry[1], choices, part);
  return isArray ? entries.map(([, item]) => item) : Object.fromEntries(entries);
}

/** The choices that `damage` takes. */
export const CHOICES: fc.Arbitrary<number[]> = fc.noBias(
  fc.array(fc.nat(), { minLength: 1, maxLength: 4 }),
);

/**
 * Checks a property for random definitions, each with inputs that fit, nearly fit and are made of
 * `junk` alone. The property tells whether an input put it to the test, which a tenth must.
 * `PROPERTY_RUNS` and `PROPERTY_SEED` in the environment set off a longer or another search.
 */
export function forAll(
  scope: Scope,
  property: (definition: Expression, input: unknown, choices: number[]) => boolean,
  junk: fc.Arbitrary<unknown> = scope.shared ? ORDINARY : ANY,
): void {
  const cases = fc.noBias(plans(scope)).chain(({ definition, fitting }) => {
    const near = fc.tuple(fitting, CHOICES, junk).map((args) => damage(...args));
    const twice = fc.tuple(near, CHOICES, junk).map((args) => damage(...args));
    return fc.tuple(
      fc.constant(definition),
      fc.oneof(fitting, fitting, near, near, twice, junk),
      CHOICES,
    );
  });
  const numRuns = Number(process.env['PROPERTY_RUNS'] ?? 1500);
  let tested = 0;
  fc.assert(
    fc.property(cases, (args) => {
      if (property(...args)) tested++;
    }),
    { seed: Number(process.env['PROPERTY_SEED'] ?? 1), numRuns, includeErrorInReport: true },
  );
  if (tested < numRuns / 10) throw new Error(`Only ${tested} of ${numRuns} inputs were a test`);
}

/** All of a value as text, with its key order, prototypes, holes and signed zeros. */
export function snapshot(value: unknown): string {
  return inspect(value, { depth: null, maxArrayLength: null, maxStringLength: null });
}
