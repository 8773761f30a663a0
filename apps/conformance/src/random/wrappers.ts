import fc from 'fast-check';
import { call, Expression } from './expression.js';
import type { Plan, Scope } from './leaves.js';

type Plans = fc.Arbitrary<Plan>;
type Answer = (value: unknown) => unknown;

const UNKNOWN = new Expression('unknown');

/** Callbacks refuse these, so that they fail now and then. */
function isUnwanted(value: unknown): boolean {
  return value === 0 || value === false || (typeof value === 'string' && value.length > 5);
}

function box(value: unknown): unknown[] {
  if (isUnwanted(value)) throw new Error(`Cannot take ${String(value)}`);
  return [value];
}

function boxOrRefuse(value: unknown, ok: Answer, err: Answer): unknown {
  return isUnwanted(value) ? err(`Refused ${String(value)}`) : ok([value]);
}

/** Also refuses an object without keys, which is what dropping keys can leave of a valid one. */
function reportUnwanted(value: unknown, report: Answer): void {
  const isEmpty =
    (value as object | undefined)?.constructor === Object &&
    Object.keys(value as object).length === 0;
  if (isEmpty || isUnwanted(value)) report('Reported');
}

/** Only what `box` made has a way back. */
function unbox(boxed: unknown): unknown {
  if (!Array.isArray(boxed) || boxed.length !== 1) throw new Error('No box');
  return boxed[0];
}

/** Definitions around one other, which take its inputs, or `extra` ones. */
export function wrappers(inner: Plans, scope: Scope): Plans {
  type Wrap = (definition: Expression) => Expression;
  const rows: [Wrap, ...extra: unknown[]][] = [
    [(d) => call('lazy', call('() =>', d))],
    [(d) => call('.describe', d, 'Described')],
    [(d) => call('.refine', d, (value: unknown) => !isUnwanted(value), 'Unwanted')],
    [
      (d) =>
        call('.reject', d, (value: unknown) => (isUnwanted(value) ? `Not ${String(value)}` : null)),
    ],
    [(d) => call('.pipe', UNKNOWN, d)],
  ];
  if (!scope.unbranched) {
    rows.push(
      [(d) => call('optional', d), undefined],
      [(d) => call('nullable', d), null],
      [(d) => call('nullish', d), null, undefined],
      [(d) => call('nullish', d, () => 'made'), null, undefined],
    );
  }
  if (!scope.twoWay) {
    rows.push(
      [(d) => call('.transform', d, box)],
      [(d) => call('.transform', d, () => undefined)],
      [(d) => call('.chain', d, boxOrRefuse)],
      [
        (d) =>
          call(
            '.pipe',
            call('define', (value: unknown, ok: Answer) => ok(value)),
            call('() =>', d),
          ),
      ],
      [(d) => call('prep', (value: unknown) => box(value)[0], d)],
      [(d) => call('select', UNKNOWN, call('() =>', d))],
    );
  }
  if (!scope.shared) {
    rows.push(
      [(d) => call('optional', d, ['default']), undefined],
      [(d) => call('nullable', d, 0), null],
      [(d) => call('undefinedOr', call('nullOr', d)), null, undefined],
      [(d) => call('optional', d, null), undefined],
      [(d) => call('optional', d, () => false), undefined],
      [(d) => call('optional', call('meta', call('nullish', d, 'none'), {})), null, undefined],
      [(d) => call('meta', d, { title: 'Title' })],
      [(d) => call('secret', d)],
      [(d) => call('withMessages', d, { type: 'Reworded', missing_key: 'Is needed' })],
      [(d) => call('check', d, reportUnwanted)],
      [(d) => call('map', d, { decoder: box, encoder: unbox })],
      [(d) => call('flatMap', d, { decoder: boxOrRefuse, encoder: unbox })],
    );
  }
  return fc.tuple(inner, fc.constantFrom(...rows)).map(([plan, [wrap, ...extra]]) => ({
    definition: wrap(plan.definition),
    fitting: fc.oneof(plan.fitting, ...extra.map((value) => fc.constant(value))),
  }));
}
