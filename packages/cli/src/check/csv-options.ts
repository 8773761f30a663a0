import { assertAbsent, type Arguments } from '../arguments.js';
import { CommandError } from '../errors.js';
import type { InputFile } from '../input/files.js';
import { typeByName, type ReadOptions } from '../input/readers.js';

const FLAGS = ['delimiter', 'decimal', 'encoding'];

function isEncoding(name: string): boolean {
  try {
    return new TextDecoder(name).encoding !== '';
  } catch {
    return false;
  }
}

/** The values of the flags for CSV. It throws if one is not valid, or if no file is CSV. */
export function csvOptionsOf(args: Arguments, files: readonly InputFile[]): ReadOptions {
  const [delimiter, decimal, encoding] = FLAGS.map((name) => args.get(name));
  if (delimiter !== undefined && /["\n\r\ufeff]/.test(delimiter)) {
    throw new CommandError('--delimiter must not have a double quote or a line break.');
  }
  if (decimal !== undefined && decimal !== '.' && decimal !== ',') {
    throw new CommandError(`--decimal must be '.' or ',', not '${decimal}'.`);
  }
  if (encoding !== undefined && !isEncoding(encoding)) {
    throw new CommandError(
      `--encoding must name an encoding, such as windows-1252, not '${encoding}'.`,
    );
  }
  if (!files.some(({ name }) => (args.get('input') ?? typeByName(name)) === 'csv')) {
    assertAbsent(args, FLAGS, 'to CSV, and no file is read as CSV');
  }
  return {
    delimiter: delimiter === 'tab' || delimiter === '\\t' ? '\t' : delimiter,
    decimal,
    encoding,
  };
}
