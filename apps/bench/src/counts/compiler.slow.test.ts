import { expect, it } from 'vitest';
import { createProgramOf, ts } from '../typescript.js';

function errorsOf(code: string) {
  const { program } = createProgramOf(`import * as d from '@decant/all';\n${code}`);
  return ts
    .getPreEmitDiagnostics(program)
    .map(({ messageText }) => ts.flattenDiagnosticMessageText(messageText, '\n'));
}

it.each([
  ['d.encode(d.object({ a: d.string.transform(Number) }), { a: 1 })', 'use map'],
  ["d.extend(d.object({ a: d.string }).refine(Boolean, 'No'), {})", 'use check()'],
  ["d.taggedUnion('k', [{ k: d.tag('a') }, { k: d.constant('b') }])", "tag() at 'k'"],
  ["d.taggedUnion('k', [d.object({ kind: d.constant('a') })])", "no field 'k'"],
  ["d.taggedUnion('k', { a: { n: d.number } })", 'object()'],
])('says in one short error what to do about %s', (code, advice) => {
  const errors = errorsOf(code);
  expect(errors).toEqual([expect.stringContaining(advice)]);
  expect(errors[0]?.length).toBeLessThan(450);
});

it('compiles 60 chained extends', () => {
  const steps = Array.from(
    { length: 60 },
    (_, at) => `const e${at + 1} = d.extend(e${at}, { a: d.isoDate, k${at}: d.number });`,
  );
  const use = 'export const all: { first: string; a: Date; k59: number } = e60.verify(0);';
  expect(errorsOf(['const e0 = d.object({ first: d.string });', ...steps, use].join('\n'))).toEqual(
    [],
  );
});
