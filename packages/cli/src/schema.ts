import { toJsonSchema, type JsonSchemaOptions } from '@decant/json-schema';
import type { Arguments } from './arguments.js';
import { attempt, CommandError } from './errors.js';
import { assertKeepsInputs, writeResult, type Host, type Status } from './host.js';
import { loadDecoder } from './input/decoder-module.js';
import { splitFragment } from './input/location.js';
import { jsonText } from './text.js';

/** `decant schema` */
export async function schema(args: Arguments, host: Host): Promise<Status> {
  const [location, ...others] = args.positionals;
  if (location === undefined || others.length > 0) {
    throw new CommandError('Name one decoder, as in: decant schema ./settings.ts#settings');
  }
  assertKeepsInputs(host, args.get('out'), [splitFragment(location, host.cwd())[0]]);
  const decoder = await loadDecoder(location, host.cwd());
  const options = {
    target: args.get('target'),
    io: args.get('io') ?? 'input',
    unrepresentable: args.get('unrepresentable'),
  } as JsonSchemaOptions;
  const written = await attempt(location, () => toJsonSchema(decoder, options));
  await writeResult(host, args.get('out'), `${jsonText(written, 2)}\n`);
  return 0;
}
