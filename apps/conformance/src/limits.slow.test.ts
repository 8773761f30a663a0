import { execFile } from 'node:child_process';
import { promisify } from 'node:util';
import type * as decant from '@decant/all';
import { describe, expect, it } from 'vitest';

type Decant = typeof decant;
type Any = decant.Codec<unknown>;

/** What a scenario has besides the library. It runs in the child, so it refers to nothing outside. */
function toolsOf(d: Decant, isCompiled: boolean) {
  const prepare = (decoder: decant.Decoder<unknown>) =>
    (isCompiled ? d.compile(decoder, { strict: true }) : decoder) as Any;
  const summary = (issues: readonly decant.Issue[]) =>
    `${issues.length} ${[...new Set(issues.map(({ code }) => code))].join()}`;
  return {
    prepare,
    nest(this: void, depth: number, leaf: unknown, wrap: (inner: unknown) => unknown) {
      for (let level = 0; level < depth; level++) leaf = wrap(leaf);
      return leaf;
    },
    /** `ok`, or the number and the codes of the issues, once every formatter has kept its bound. */
    decode(this: void, decoder: decant.Decoder<unknown>, input: unknown) {
      const { error } = prepare(decoder).decode(input);
      if (!error) return 'ok';
      for (const format of [d.formatInline, d.formatShort, d.formatPath, d.formatPretty]) {
        if (format(error).length > 10_000) return `too long: ${format.name}`;
      }
      const { formErrors, fieldErrors } = d.flatten(error);
      const messages = [formErrors, Object.values(fieldErrors)].flat(2);
      if (messages.some((text) => text!.length > 10_000)) return 'too long: flatten';
      return d.repr(input).length > 10_000 ? 'too long: repr' : summary(error.issues);
    },
    encode(this: void, codec: decant.Decoder<unknown>, value: unknown) {
      try {
        d.encode(prepare(codec), value);
        return 'ok';
      } catch (error) {
        if (!(error instanceof d.DecodingError)) throw error;
        return error.message.length > 10_001 ? 'too long' : summary(error.issues);
      }
    },
  };
}

type Scenario<T> = (d: Decant, tools: ReturnType<typeof toolsOf>, data: T) => unknown;

/** A recursive definition, an input without nesting, and how to add a level to it. */
type Recursive = (
  d: Decant,
  self: Any,
) => [decant.Decoder<unknown>, unknown, (inner: unknown) => unknown];

const recursive: Record<string, Recursive> = {
  'a tree': (d, self) => [d.object({ c: d.array(self) }), { c: [] }, (c) => ({ c: [c] })],
  'a list': (d, self) => [
    d.fields({ next: d.nullable(self) }),
    { next: null },
    (next) => ({ next }),
  ],
  'a map of maps': (d, self) => [d.record(self), {}, (a) => ({ a })],
  JSON: (d) => [d.json, 1, (a) => [a]],
  'a tagged tree': (d, self) => [
    d.taggedUnion('k', [{ k: d.tag('leaf') }, { k: d.tag('node'), c: d.array(self) }]),
    { k: 'leaf' },
    (c) => ({ k: 'node', c: [c] }),
  ],
  'a tree of choices': (d, self) => [
    d.either(d.string, d.object({ c: d.optional(d.array(self)) })),
    {},
    (c) => ({ c: [c] }),
  ],
};

describe.each([
  ['as written', false],
  ['compiled', true],
])('in a heap of 256 MB, %s', { timeout: 180_000 }, (_, isCompiled) => {
  /** Runs a scenario in a new process. One that takes exponential time never ends, and is stopped. */
  async function run<T>(scenario: Scenario<T>, data?: T) {
    const source = `import * as d from '@decant/all';
      const tools = (${String(toolsOf)})(d, ${isCompiled});
      const data = ${typeof data === 'function' ? String(data) : JSON.stringify(data)};
      console.log(JSON.stringify(await (${String(scenario)})(d, tools, data)));`;
    const args = [
      '--max-old-space-size=256',
      '--expose-gc',
      '--input-type=module',
      '--eval',
      source,
    ];
    const options = { cwd: new URL('..', import.meta.url), timeout: 170_000 };
    const { stdout } = await promisify(execFile)(process.execPath, args, options);
    return JSON.parse(stdout) as unknown;
  }

  it.each(Object.entries(recursive))(
    'takes %s 1,000 deep, and refuses a million and a cycle',
    async (_, make) => {
      const outcomes = await run((d, { decode, encode, nest }, make) => {
        const self = d.lazy(() => decoder) as Any;
        const [decoder, leaf, wrap] = make(d, self);
        const cycle = wrap(leaf) as object;
        const inputs = [
          nest(1000, leaf, wrap),
          nest(1e6, leaf, wrap),
          Object.assign(cycle, wrap(cycle)),
        ];
        return [decode, encode].map((use) => inputs.map((input) => use(decoder, input)));
      }, make);
      expect(outcomes).toEqual(Array(2).fill(['ok', '1 too_deep', '1 too_deep']));
    },
  );

  it('formats deep input, cycles that branch and values that are shared a billion times', async () => {
    const outcomes = await run((d, { decode, encode, nest }) => {
      const list: Any = d.array(d.lazy(() => list));
      const cycle: unknown[] = [];
      cycle.push([cycle, cycle], [cycle], cycle);
      const shared = (leaf: unknown) => nest(60, leaf, (inner) => [inner, inner]);
      const inputs = [nest(1e6, [], (inner) => [inner]), cycle, shared([]), shared(NaN)];
      return [d.string, d.json, list].flatMap((decoder) =>
        [decode, encode].map((use) => inputs.map((input) => use(decoder, input))),
      );
    });
    expect(outcomes).toEqual([
      ...Array<unknown>(2).fill(Array(4).fill('1 type')),
      ...Array<unknown>(4).fill(['1 too_deep', '1 too_deep', '1 too_deep', '100 type']),
    ]);
  });

  it('refuses a generic union that nothing tells apart, and a shared value that waits', async () => {
    const outcomes = await run(async (d, { decode, nest, prepare }) => {
      const union = (): decant.Decoder<unknown> =>
        d.either(
          ...['a', 'b'].map((name) =>
            d
              .object({ c: d.array(d.lazy(() => union())), k: d.string })
              .refine(({ k }) => k === name, 'No'),
          ),
        );
      const list: decant.Decoder<unknown> = d.lazy(() =>
        d.transformAsync(d.unknown, async (value) => value).pipe(d.array(list)),
      );
      const waited = await d.decodeAsync(
        prepare(list),
        nest(60, [], (inner) => [inner, inner]),
      );
      return [
        decode(
          union(),
          nest(60, { c: [], k: 'b' }, (c) => ({ c: [c], k: 'b' })),
        ),
        waited.error?.issues.map(({ code }) => code),
      ];
    });
    expect(outcomes).toEqual(['1 too_deep', ['too_deep']]);
  });

  it('holds no more memory for the inputs that a decoder has seen', async () => {
    const outcomes = await run(async (d, { nest, prepare }) => {
      const collect = globalThis.gc as () => void;
      const tree = (): Any =>
        d.object({ l: d.optional(d.lazy(() => tree())), r: d.optional(d.lazy(() => tree())) });
      const decoder = prepare(tree());
      let seed = 1;
      const heapAfter = (inputs: number) => {
        const side = () => ((seed = (seed * 48271) % 2147483647) % 2 ? 'l' : 'r');
        while (inputs--)
          d.encode(decoder, decoder.verify(nest(40, {}, (kid) => ({ [side()]: kid }))));
        collect();
        return process.memoryUsage().heapUsed;
      };
      const before = heapAfter(200);
      const growth = heapAfter(400) - before;

      const throwing = prepare(d.define((input, ok) => ok(d.string.verify(input))));
      const held = ((input: object) => {
        try {
          throwing.decode(input);
        } catch {
          // The inner verify throws, and that is all that this is for.
        }
        return new WeakRef(input);
      })({});
      await new Promise((resolve) => setTimeout(resolve));
      collect();
      return [growth < 2_000_000, held.deref() === undefined];
    });
    expect(outcomes).toEqual([true, true]);
  });

  it('takes a million items: all good, one bad and all bad', async () => {
    const outcomes = await run((d, { decode, encode, prepare }) => {
      const good = Array.from({ length: 1e6 }, (_, at): unknown => at);
      const inputs = [good, [...good.slice(1), NaN], good.map(() => NaN)];
      const decoders = [d.array(d.number), d.array(d.either(d.null_, d.number)), d.jsonArray];
      return [
        d.formatShort(prepare(d.array(d.number)).decode([...good.slice(1), 'x']).error!),
        ...decoders.flatMap((decoder) =>
          [decode, encode].map((use) => inputs.map((input) => use(decoder, input).split(' ')[0])),
        ),
      ];
    });
    expect(outcomes).toEqual([
      'Value at index 999999: Must be number',
      ...Array<unknown>(6).fill(['ok', '1', '100']),
    ]);
  });

  it('takes a million keys: all good, one bad and all bad', async () => {
    const outcomes = await run((d, { decode, encode }) => {
      const input: Record<string, number> = {};
      for (let at = 0; at < 1e6; at++) input[`k${at}`] = at;
      return [
        encode(d.record(d.number), input),
        decode(d.record(d.max(999_998)), input),
        encode(d.exact({}), input),
      ];
    });
    expect(outcomes).toEqual(['ok', '1 too_big', '100 unknown_key']);
  });

  it('takes megabyte strings and keys in every format', async () => {
    const outcomes = await run((d, { decode, prepare }) => {
      const formats = Object.values(d).filter(d.isDecoder) as decant.Decoder<unknown>[];
      formats.push(
        d.nanoid(),
        d.startsWith('b'),
        d.oneOf(['a', 'b']),
        d.taggedUnion('k', { a: d.pojo }),
      );
      const starts = ['', 'a@', '"', 'https://', 'https://a/', '2025-01-01T00:00:00.'];
      const units = ['a', '1', 'a.', 'a-', ' ', ':', '@', '😀', '\\"'];
      const texts = starts.flatMap((start) =>
        units.map((unit) => `${start}${unit.repeat(2 ** 20 / unit.length)}\0`),
      );
      // Every decoder gets every text. Each formatter searches all of a text for secrets, so they take turns at that.
      const all = texts.flatMap((text, turn) =>
        formats.map((format, at) =>
          (turn + at) % 8 === 0
            ? decode(format, text)
            : String(prepare(format).decode(text).error?.issues[0]?.code),
        ),
      );
      for (const text of texts.slice(0, units.length)) {
        const input = { [text]: text, k: text };
        const decoders = [
          d.exact({ name: d.string }),
          d.record(d.email, d.number),
          d.record(d.number),
          formats.at(-1)!,
        ];
        all.push(...decoders.map((decoder) => decode(decoder, input)));
      }
      const valid = [
        decode(d.base64, 'Zm9v'.repeat(2 ** 21)),
        decode(d.url, `https://a/${'b/'.repeat(2 ** 20)}`),
      ];
      return [
        all.length > 1000,
        all.filter((outcome) => /too long|too_deep|custom/.test(outcome)),
        valid,
      ];
    });
    expect(outcomes).toEqual([true, [], ['ok', 'ok']]);
  });

  it.each(['constant fields', 'other fields', 'a check', 'an outer lazy'])(
    'reads a recursive either that tells branches by %s, in linear time but for a check that passes',
    async (by) => {
      const outcomes = await run((d, { decode, encode, nest }, by) => {
        const self = d.lazy(() => union);
        const branch = (name: string) => {
          const next = d.optional(by === 'an outer lazy' ? self : d.lazy(() => union));
          if (by === 'constant fields') return d.object({ next, n: d.number, k: d.constant(name) });
          if (by !== 'a check') return d.object({ next, n: d.number, [name]: d.string });
          return d.object({ next, n: d.number, k: d.string }).refine(({ k }) => k === name, 'No');
        };
        const union: decant.Decoder<unknown> = d.either(branch('a'), branch('b'), branch('c'));
        return [decode, encode].flatMap((use) =>
          [1, 'bad'].map((n) => {
            let reads = 0;
            const level = (next: unknown) => ({
              k: 'c',
              c: '',
              n: 1,
              get next() {
                return (reads++, next);
              },
            });
            const [few, many] = [60, 600].map((depth) => {
              reads = 0;
              return { outcome: use(union, nest(depth, { k: 'c', c: '', n }, level)), reads };
            });
            return [
              many!.outcome.split(' ')[0],
              many!.outcome.includes('deep'),
              many!.reads < 11 * few!.reads,
            ];
          }),
        );
      }, by);
      const [valid, invalid] = [
        ['ok', false, true],
        ['1', false, true],
      ];
      // A check has had the output of its branch, so the next branch must make its own.
      if (by === 'a check') valid[2] = false;
      expect(outcomes).toEqual([valid, invalid, valid, invalid]);
    },
  );
});
