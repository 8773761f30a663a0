import * as decant from '@decant/all';
import { parseYaml } from '@decant/files';
import * as locales from '@decant/locales';
import { inspect } from 'node-inspect-extracted';
import { transform } from 'sucrase';

/** The formats of the input. */
export type Format = 'JSON' | 'YAML';

/** What the user typed: a module whose default export is a decoder, and its input. */
export interface Source {
  readonly code: string;
  readonly input: string;
  readonly format: Format;
}

export interface Panel {
  readonly title: string;
  readonly text: string;
  /** True if the text only explains why there is nothing to show. */
  readonly isUnavailable?: boolean;
}

export interface Report {
  /** `broken` means that the code failed, and `rejected` that the input is invalid. */
  readonly verdict: 'accepted' | 'rejected' | 'broken';
  readonly summary: string;
  readonly panels: readonly Panel[];
}

/** The packages that `@decant/all` re-exports in full. */
const PACKAGES =
  /^@decant\/(all|result|format|core|collections|unions|codec|async|compile|json-schema|standard-schema|io)$/;

/** Throws for a name that a module does not export, as a real `import` does. */
function imported(module: object): object {
  return new Proxy(module, {
    get(target, name): unknown {
      // Without this flag, `import * as` would make a copy.
      if (name === '__esModule') return true;
      if (typeof name === 'symbol' || name in target) return Reflect.get(target, name);
      throw new Error(`Decant has no export named '${name}'.`);
    },
  });
}

function load(code: string): decant.Decoder<unknown> {
  const require = (name: string): unknown => {
    if (PACKAGES.test(name)) return imported(decant);
    if (name === '@decant/locales') return imported(locales);
    throw new Error(`The playground cannot import '${name}'. Import from '@decant/all'.`);
  };
  const exports: { default?: unknown } = {};
  const script = transform(code, { transforms: ['typescript', 'imports'] }).code;
  // oxlint-disable-next-line typescript/no-implied-eval -- Running the user's code is the purpose.
  const module = new Function('require', 'exports', script) as (...args: unknown[]) => void;
  module(require, exports);
  if (decant.isDecoder(exports.default)) return exports.default;
  throw new Error('The code must export a decoder, as in: export default object({ … })');
}

function show(value: unknown): string {
  return inspect(value, { depth: null, breakLength: 60 });
}

function explain(thrown: unknown): string {
  return thrown instanceof Error ? `${thrown.name}: ${thrown.message}` : show(thrown);
}

function panel(title: string, text: () => string): Panel {
  try {
    return { title, text: text() };
  } catch (thrown) {
    return { title, text: explain(thrown), isUnavailable: true };
  }
}

async function decode(
  decoder: decant.Decoder<unknown>,
  { input, format }: Source,
): Promise<Report> {
  const json = (value: unknown): string => JSON.stringify(value, null, 2);
  const options = { decode: decant.decodeAsync };
  const result = await (format === 'YAML'
    ? parseYaml(decoder, input, options)
    : decant.parseJson(decoder, input, options));
  const schema = panel('JSON Schema', () => json(decant.toJsonSchema(decoder)));
  if (result.ok) {
    // Nothing checks types here, so `encode` throws for a one-way decoder.
    const codec = decoder as decant.Codec<unknown>;
    const panels = [
      panel('Decoded value', () => show(result.value)),
      panel('Encoded again', () => decant.stringifyJson(codec, result.value, 2)),
      schema,
    ];
    return { verdict: 'accepted', summary: 'Accepted', panels };
  }
  const { error } = result;
  const { length } = error.issues;
  const panels = [
    panel('formatInline', () => decant.formatInline(error)),
    panel('formatShort', () => decant.formatShort(error)),
    panel('formatSource', () =>
      decant.formatSource(error, { filename: `input.${format.toLowerCase()}` }),
    ),
    panel('formatPretty', () => decant.formatPretty(error, { color: false })),
    panel('formatPath', () => decant.formatPath(error)),
    panel('flatten', () => json(decant.flatten(error))),
    panel('issues', () => json(error.issues)),
    schema,
  ];
  const summary = `Rejected, with ${length} ${length === 1 ? 'issue' : 'issues'}`;
  return { verdict: 'rejected', summary, panels };
}

export async function evaluate(source: Source): Promise<Report> {
  try {
    return await decode(load(source.code), source);
  } catch (thrown) {
    const panels = [{ title: 'Exception', text: explain(thrown) }];
    return { verdict: 'broken', summary: 'The code failed', panels };
  }
}
