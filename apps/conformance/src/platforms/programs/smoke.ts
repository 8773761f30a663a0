// Uses the packages with standard web APIs only. The tests run it in each runtime and check the results.
import * as d from '@decant/all';
import { parseCsv, parseToml, parseYaml } from '@decant/files';
import * as locales from '@decant/locales';
import * as tiny from '@decant/tiny';

type Comment = { text: string; replies: Comment[] };

const comment: d.Codec<Comment, Comment> = d.object({
  text: d.nonEmptyString,
  replies: d.array(d.lazy(() => comment)),
});

const post = d.object({
  id: d.field(d.numeric, { renameFrom: 'post_id' }),
  author: d.email,
  at: d.isoDate,
  link: d.httpsUrl,
  tags: d.setFromArray(d.either(d.string, d.integer)),
  cover: d.taggedUnion('kind', [
    { kind: d.tag('none') },
    { kind: d.tag('image'), width: d.natural },
  ]),
  comments: d.array(comment),
});

export const wire: d.InferEncoded<typeof post> = {
  post_id: '7',
  author: 'a@example.com',
  at: '2024-02-29T10:00:00.000Z',
  link: 'https://example.com/a?b=c',
  tags: ['a', 1],
  cover: { kind: 'image', width: 640 },
  comments: [{ text: 'First', replies: [{ text: 'Second', replies: [] }] }],
};

function messageOf(action: () => unknown): string | undefined {
  try {
    action();
    return undefined;
  } catch (error) {
    return (error as Error).message;
  }
}

function exercise(decoder: typeof post): object {
  const value = decoder.verify(wire);
  const year: number = value.at.getUTCFullYear();
  const { error } = decoder.decode({ ...wire, author: 'a', cover: { kind: 'image' } });
  let deep: Comment = { text: 'Deep', replies: [] };
  for (let level = 0; level < 50_000; level++) deep = { text: 'Deep', replies: [deep] };
  return {
    decoded: [value.id, year, value.link.hostname, value.tags.has(1)],
    encoded: d.encode(decoder, value),
    refused: error && d.formatShort(error),
    deep: decoder.decode({ ...wire, comments: [deep] }).error?.issues.map((issue) => issue.code),
  };
}

/** Overflows the call stack. Each JavaScript engine throws a different error for that. */
function overflow(): unknown {
  const nest: d.Decoder<unknown> = d.lazy(() => d.array(nest), { maxDepth: Infinity });
  let input: unknown[] = [];
  for (let level = 0; level < 500_000; level++) input = [input];
  return nest.decode(input).error?.issues.map((issue) => issue.code);
}

async function readText(): Promise<object> {
  const point = d.object({ x: d.number });
  const lines: unknown[] = [];
  const stream = new Blob(['{"x":1}\n{"x"', ':"2"}\n']).stream();
  for await (const { line, result } of d.parseJsonLines(point, stream))
    lines.push([line, result.ok]);
  const form = new FormData();
  form.set('x', '-1.5');
  const misplaced = d.parseJson(point, '{\n  "x": "é"\n}').error?.issues[0];
  return {
    lines,
    bytes: d.parseJson(point, new TextEncoder().encode('{"x":1}')).value,
    position: [misplaced?.line, misplaced?.column],
    syntax: d.parseJson(point, '{"x":1,}').error?.issues.map(({ code, line }) => [code, line]),
    form: d.parseForm(point, form).value,
    query: d.parseForm(point, new URLSearchParams('x=2')).value,
    env: d.parseEnv(d.object({ DEBUG: d.boolean }), { DEBUG: 'false' }).value,
    written: JSON.parse(d.stringifyJson(post, post.verify(wire))) as unknown,
  };
}

async function readFiles(): Promise<object> {
  const point = d.object({ x: d.number });
  const rows: unknown[] = [];
  for await (const { line, result } of parseCsv(
    point,
    new Blob(['x;y\r\n1;2\r\n', 'a;3']).stream(),
  )) {
    rows.push([line, result.value ?? 'invalid']);
  }
  return {
    rows,
    yaml: [parseYaml(point, 'x: 1').value, parseYaml(point, '\nx: a').error?.issues[0]?.line],
    toml: [parseToml(point, 'x = 1').value, parseToml(point, '\nx = "a"').error?.issues[0]?.line],
  };
}

async function wait(): Promise<unknown> {
  const name = d.refineAsync(
    d.string,
    async (text, { signal }) => !signal.aborted && text !== 'root',
    'Is taken',
  );
  const form = d.localize(
    d.fromText(d.object({ name, tags: d.array(d.string, { min: 2 }) })),
    locales.de,
  );
  const { error } = await d.decodeAsync(form, new URLSearchParams('name=root'));
  return error?.issues.map(({ message }) => message);
}

/** Everything but `compile`, which is loaded and never called. */
export async function interpreted(): Promise<object> {
  const standard = d.toStandardSchema(post);
  return {
    ...exercise(post),
    overflow: overflow(),
    thrown: messageOf(() => d.object({ token: d.number }).verify({ token: 'abc123' })),
    required: standard['~standard'].jsonSchema.input({ target: 'draft-07' })['required'],
    adapted: d.fromStandardSchema(standard).verify(wire).id,
    tiny: tiny.fields({ id: tiny.number }).decoder({ id: 1 }),
    languages: Object.keys(locales).sort(),
    waited: await wait(),
    text: await readText(),
    files: await readFiles(),
  };
}

/** Reports whether `compile` can generate code at this moment, and what its result does. */
export function compiled(): object {
  const decoder = d.compile(post);
  return {
    ...exercise(decoder),
    isGenerated: decoder !== post,
    strict: messageOf(() => d.compile(post, { strict: true }))?.split(':')[0] ?? 'allowed',
  };
}

/** Compiles now and decodes later. workerd allows code generation only at start-up. */
export function compiledEarly(): () => object {
  const decoder = d.compile(post, { strict: true });
  return () => exercise(decoder);
}
