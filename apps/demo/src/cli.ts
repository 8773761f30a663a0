import { formatSource } from '@decant/all';
import { events, type WebhookEvent } from './events.js';
import { decodeFile } from './file.js';
import { count, printable } from './text.js';
import { tour } from './tour.js';

/** Where output and errors are printed. Tests replace the console with their own. */
export type Output = Record<'log' | 'error', (text: string) => void>;

const USAGE = `Usage: npm start                 decode real GitHub webhook payloads
       npm start -- EVENT FILE   decode your own, from a JSON or JSON Lines file

EVENT is one of: ${[...events.keys()].join(', ')}`;

const REASONS: Record<string, string> = {
  ENOENT: 'there is no such file',
  ENOTDIR: 'there is no such file',
  EISDIR: 'it is a directory',
  EACCES: 'permission is denied',
};

/** Prints a summary or the issues of each payload in a file, and returns whether all are valid. */
async function check(
  { summary }: WebhookEvent,
  filename: string,
  output: Output,
): Promise<boolean> {
  let total = 0;
  let failed = 0;
  let unparsed = 0;
  for await (const result of decodeFile(summary, filename)) {
    total++;
    if (result.ok) output.log(result.value);
    else {
      failed++;
      if (result.error.issues[0]?.code === 'syntax') unparsed++;
      output.error(`${formatSource(result.error, { filename })}\n`);
    }
  }
  if (total === 0) output.error(`${printable(filename)} is empty.`);
  if (total > 1 && failed > 0) output.error(`${failed} of ${count(total, 'payload')} did not fit.`);
  if (unparsed > 1 && failed === total) {
    output.error('JSON Lines has a whole payload on each line. Name indented JSON *.json.');
  }
  return total > 0 && failed === 0;
}

/** Runs the demo. The exit code is 1 for an invalid or unreadable file, and 2 for bad arguments. */
export async function run(args: readonly string[], output: Output): Promise<number> {
  const [name, filename] = args;
  if (name === undefined) {
    tour((text) => output.log(text));
    return 0;
  }
  if (name === '--help' || name === '-h') {
    output.log(USAGE);
    return 0;
  }
  const event = events.get(name);
  if (!event || !filename || args.length > 2) {
    const problem = event ? 'Give one file.' : `Unknown event "${printable(name)}".`;
    output.error(`${problem}\n\n${USAGE}`);
    return 2;
  }
  try {
    return (await check(event, filename, output)) ? 0 : 1;
  } catch (thrown) {
    const { code, message } = thrown as NodeJS.ErrnoException;
    if (code === undefined) throw thrown;
    output.error(printable(`Cannot read ${filename}: ${REASONS[code] ?? message}.`));
    return 1;
  }
}
