import { stat } from 'node:fs/promises';
import { resolve } from 'node:path';
import { pathToFileURL } from 'node:url';
import { isDecoder, type Decoder } from '@decant/core';
import { suggestionFor } from '../arguments.js';
import { attempt, CommandError } from '../errors.js';
import { splitFragment } from './location.js';

type Exports = Readonly<Record<string, unknown>>;

async function importModule(path: string): Promise<Exports> {
  if (!(await stat(path)).isFile()) throw new Error('it is not a file');
  if (/\.[cm]js$/.test(path)) return (await import(pathToFileURL(path).href)) as Exports;
  // Node 20 cannot load TypeScript. A `.js` file may import some, or be ESM in a CommonJS package.
  const { createJiti } = await import('jiti');
  const options = { fsCache: false, interopDefault: false, tsconfigPaths: true };
  return createJiti(path, options).import<Exports>(path);
}

/** The decoders that a module exports. Those of CommonJS may be properties of its default export. */
function decodersIn(exports: Exports): Map<string, Decoder<unknown>> {
  const inner = exports['default'];
  const entries = [
    ...(isDecoder(exports) ? [['default', exports] as const] : Object.entries(exports)),
    ...(isDecoder(inner) ? [] : Object.entries(Object(inner) as Exports)),
  ];
  return new Map(
    entries.filter((entry): entry is [string, Decoder<unknown>] => isDecoder(entry[1])),
  );
}

/** Runs the module of `./file.ts#name`, and gives the decoder that it exports under that name. */
export async function loadDecoder(location: string, cwd: string): Promise<Decoder<unknown>> {
  const [path, name] = splitFragment(location, cwd);
  const exports = await attempt(`Cannot load ${path}`, () => importModule(resolve(cwd, path)));
  const decoders = decodersIn(exports);
  const names = [...decoders.keys()];
  const decoder = decoders.get(name || (names.length === 1 ? (names[0] as string) : 'default'));
  if (decoder) return decoder;

  if (Object.hasOwn(exports, name))
    throw new CommandError(`The export '${name}' of ${path} is not a decoder.`);
  if (names.length === 0) throw new CommandError(`${path} exports no decoder.`);
  const listed = `It exports ${names.slice(0, 10).join(', ')}${names.length > 10 ? ' and more' : ''}.`;
  if (name === '') throw new CommandError(`Name a decoder, as in ${path}#${names[0]}. ${listed}`);
  throw new CommandError(
    `${path} has no export '${name}'. ${suggestionFor(name, names) ?? listed}`,
  );
}
