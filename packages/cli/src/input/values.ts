// Files that the command needs for its work. A syntax error in one is no verdict, but ends the work.
import { unknown, type Issue } from '@decant/core';
import { attempt, CommandError } from '../errors.js';
import type { InputFile } from './files.js';
import { decodeFile, typeByName, typeOf, type InputType } from './readers.js';

function readValues(file: InputFile, type: InputType): Promise<unknown[]> {
  return attempt(`Cannot read ${file.name}`, async () => {
    const values: unknown[] = [];
    for await (const { value, error } of decodeFile(unknown, file, type)) {
      if (error)
        throw new CommandError(`Cannot read ${file.name}: ${(error.issues[0] as Issue).message}`);
      values.push(value);
    }
    return values;
  });
}

/** The content of a schema's file. Unless its name says JSON, it is read as YAML, which includes JSON. */
export async function readSchemaFile(file: InputFile): Promise<unknown> {
  const type = typeByName(file.name);
  const values = await readValues(file, type === 'json' || type === 'jsonc' ? 'jsonc' : 'yaml');
  if (values.length === 1) return values[0];
  throw new CommandError(`${file.name} has ${values.length} documents, but a schema must be one.`);
}

/** The samples in a file: its value, or each of its documents or lines. */
export function readSamples(file: InputFile, input: string | undefined): Promise<unknown[]> {
  const type = typeOf(file, input);
  if (type !== 'csv') return readValues(file, type);
  throw new CommandError(
    `${file.name} is CSV, whose cells have no types. Samples must be JSON, JSON Lines, YAML or TOML.`,
  );
}
