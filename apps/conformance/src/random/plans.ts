import fc from 'fast-check';
import { call, Expression } from './expression.js';
import { HOSTILE_TEXTS, leaves, ODD_CONSTANTS, type Plan, type Scope } from './leaves.js';
import { wrappers } from './wrappers.js';

type Plans = fc.Arbitrary<Plan>;
type Entries = [key: string, value: unknown][];

/** The definition of an object, and the entries of inputs that mostly fit it. */
interface ShapePlan {
  readonly shape: Record<string, Expression>;
  readonly entries: fc.Arbitrary<Entries>;
}

const UNKNOWN = new Expression('unknown');

/** Definitions that give a container a rest, or a value a prefault. `decoders` has none of them. */
function extensions(inner: Plans, shape: fc.Arbitrary<ShapePlan>): Plans {
  const objectsWithRest = fc.tuple(shape, inner).map(([{ shape, entries }, rest]) => ({
    definition: call('withRest', call('object', shape), rest.definition),
    fitting: fc
      .tuple(entries, fc.array(rest.fitting, { maxLength: 2 }))
      .map(
        ([own, others]) =>
          Object.fromEntries([
            ...own,
            ...others.map((value, at) => [`rest${at}`, value]),
          ]) as unknown,
      ),
  }));
  const tuplesWithRest = fc.tuple(inner, inner).map(([first, rest]) => ({
    definition: call('withRest', call('tuple', first.definition), rest.definition),
    fitting: fc
      .tuple(first.fitting, fc.array(rest.fitting, { maxLength: 2 }))
      .map(([item, others]) => [item, ...others]),
  }));
  const prefaults = inner.chain(({ definition, fitting }) =>
    fitting.map((input) => ({
      definition: call('prefault', definition, input ?? null),
      fitting: fc.oneof(fitting, fc.constant(undefined)),
    })),
  );
  const snakes = inner.map(({ definition, fitting }) => ({
    definition: call('snakeCased', call('object', { someKey: definition })),
    fitting: fitting.map((value) => ({ some_key: value })),
  }));
  return fc.oneof(objectsWithRest, tuplesWithRest, prefaults, snakes);
}

function collections(inner: Plans): Plans {
  const list = (plan: Plan): fc.Arbitrary<unknown> => fc.array(plan.fitting, { maxLength: 3 });
  const table = (plan: Plan): fc.Arbitrary<unknown> =>
    fc.dictionary(fc.constantFrom('a', 'b', '1', 'c d'), plan.fitting, {
      maxKeys: 3,
      noNullPrototype: true,
    });
  const rows: [(item: Expression) => Expression, typeof list][] = [
    [(item) => call('array', item), list],
    [(item) => call('array', item, { min: 1, max: 2 }), list],
    [(item) => call('nonEmptyArray', item), list],
    [(item) => call('setFromArray', item), list],
    [(item) => call('record', item), table],
    [(item) => call('record', new Expression('identifier'), item), table],
    [(item) => call('mapping', item), table],
  ];
  return fc.oneof(
    {
      weight: 4,
      arbitrary: fc.tuple(inner, fc.constantFrom(...rows)).map(([plan, [wrap, inputs]]) => ({
        definition: wrap(plan.definition),
        fitting: inputs(plan),
      })),
    },
    fc.array(inner, { minLength: 1, maxLength: 3 }).map((items) => ({
      definition: call('tuple', ...items.map((item) => item.definition)),
      fitting: fc.tuple(...items.map((item) => item.fitting)),
    })),
  );
}

function shapes(inner: Plans, { shared }: Scope): fc.Arbitrary<ShapePlan> {
  const usual = fc.constantFrom('a', 'b', 'c', 'd');
  const name = shared ? usual : fc.oneof(usual, fc.constantFrom(...HOSTILE_TEXTS));
  const flag = shared ? fc.constant(false) : fc.constantFrom(false, false, true);
  const field = fc.record({ name, plan: inner, optional: flag, renamed: flag });
  return fc.uniqueArray(field, { maxLength: 4, selector: (each) => each.name }).map((fields) => {
    const shape: ShapePlan['shape'] = {};
    const entries = fields.map(({ name, plan, optional, renamed }) => {
      const key = renamed ? `${name}_wire` : name;
      const options = { optional, renameFrom: key };
      shape[name] = optional || renamed ? call('field', plan.definition, options) : plan.definition;
      const present = plan.fitting.map((value): Entries => [[key, value]]);
      return optional ? fc.oneof(present, fc.constant<Entries>([])) : present;
    });
    const ordered = fc.tuple(fc.boolean(), ...entries);
    return {
      shape,
      entries: ordered.map(([isReversed, ...all]) =>
        isReversed ? all.flat().reverse() : all.flat(),
      ),
    };
  });
}

function objects(shape: fc.Arbitrary<ShapePlan>, { shared, twoWay }: Scope): Plans {
  const kinds = ['object', 'exact', 'inexact'].map((kind) => (s: object) => call(kind, s));
  if (!shared) {
    kinds.push(
      (s) => call('fields', s),
      (s) => call('fields', s, { allowExtraFields: false }),
      (s) => call('partial', call('exact', s)),
      (s) => call('required', call('object', s)),
      (s) => {
        const [first, ...rest] = Object.entries(s);
        const halves = [first ? [first] : [], rest].map((half) => Object.fromEntries(half));
        return call('intersection', ...halves.map((half) => call('exact', half)));
      },
      (s) => call('omit', call('extend', call('object', { z: UNKNOWN }), s), ['z']),
    );
  }
  // The record also passes on the key of a renamed field, whose value encoding then replaces.
  if (!shared && !twoWay)
    kinds.push((s) => call('intersection', call('object', s), call('record', UNKNOWN)));
  return fc.tuple(shape, fc.constantFrom(...kinds)).map(([{ shape, entries }, make]) => ({
    definition: make(shape),
    fitting: entries.map((all) => Object.fromEntries(all)),
  }));
}

/** Unions of objects, each of which has a tag of its own at one key. */
function variants(shape: fc.Arbitrary<ShapePlan>, scope: Scope): Plans {
  type Variant = [tag: unknown, plan: ShapePlan];
  const objectOf = ([tag, plan]: Variant): Expression =>
    call('object', { k: call('constant', tag), ...plan.shape });
  const forms = [
    (all: Variant[]) =>
      call(
        'taggedUnion',
        'k',
        Object.fromEntries(all.map((each) => [String(each[0]), objectOf(each)])),
      ),
  ];
  if (!scope.unbranched) forms.push((all) => call('either', ...all.map(objectOf)));
  if (!scope.shared) {
    forms.push((all) =>
      call(
        'taggedUnion',
        'kind',
        all.map(([renameTagFrom, plan], at) => ({
          kind: call('tag', at, { renameTagFrom, renameFieldFrom: 'k' }),
          ...plan.shape,
        })),
      ),
    );
  }
  if (!scope.shared) {
    forms.push(
      (all) =>
        call('taggedUnion', 'k', all.map(objectOf), { otherwise: call('inexact', { k: UNKNOWN }) }),
      (all) => call('partial', call('taggedUnion', 'k', all.map(objectOf))),
    );
  }
  const tags = fc.constantFrom(
    ...(scope.shared ? ['x', 'y', 2, true] : [...HOSTILE_TEXTS, ...ODD_CONSTANTS]),
  );
  const list = fc.uniqueArray(fc.tuple(tags, shape), {
    minLength: 1,
    maxLength: 3,
    selector: ([tag]) => String(tag),
  });
  return fc.tuple(list, fc.constantFrom(...forms)).map(([all, make]) => ({
    definition: make(all),
    fitting: fc.oneof(
      ...all.map(([k, plan]) =>
        plan.entries.map((entries) => ({ k, ...Object.fromEntries(entries) })),
      ),
    ),
  }));
}

/** Versions of a message, whose outputs have no tag and differ only in an object further down. */
function versions(shape: fc.Arbitrary<ShapePlan>): Plans {
  return fc.tuple(shape, shape).map((all) => ({
    definition: call(
      'taggedUnion',
      'v',
      Object.fromEntries(
        all.map(({ shape }, at) => [`v${at}`, call('object', { u: call('object', shape) })]),
      ),
    ),
    fitting: fc.oneof(
      ...all.map(({ entries }, at) =>
        entries.map((u) => ({ v: `v${at}`, u: Object.fromEntries(u) })),
      ),
    ),
  }));
}

/** Random definitions of every kind in a scope, nested up to `depth` levels. */
export function plans(scope: Scope, depth: number = 3): Plans {
  if (depth === 0) return leaves(scope);
  const inner = plans(scope, depth - 1);
  const shape = shapes(inner, scope);
  const kinds = [
    leaves(scope),
    wrappers(inner, scope),
    wrappers(inner, scope),
    collections(inner),
    objects(shape, scope),
    variants(shape, scope),
  ];
  if (!scope.shared) kinds.push(versions(shape), extensions(inner, shape));
  if (!scope.unbranched) {
    kinds.push(
      fc.tuple(inner, inner).map(([first, second]) => ({
        definition: call('either', first.definition, second.definition),
        fitting: fc.oneof(first.fitting, second.fitting),
      })),
    );
  }
  return fc.oneof(...kinds);
}
