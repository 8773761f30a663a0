import { getSystemErrorMap } from 'node:util';

/** The command cannot do its work. The message is one line for the user, and the status is 2. */
export class CommandError extends Error {}

/** What was thrown, on one line. For an error of the system it leaves out the code and the path. */
export function reasonOf(thrown: unknown): string {
  if (!(thrown instanceof Error)) return String(thrown);
  const { errno } = thrown as NodeJS.ErrnoException;
  const [, description] = (errno !== undefined && getSystemErrorMap().get(errno)) || [];
  return (
    description ??
    thrown.message
      .replace(/\s*\nRequire stack:.*/s, '')
      .replace(/\s*\n\s*/g, ' ')
      .trim()
  );
}

/** Names an exception and the line that threw it. Its message may quote a secret, and is left out. */
export function withoutMessage(thrown: unknown): string {
  const hidden = 'Its message is hidden, because it may quote a secret.';
  if (!(thrown instanceof Error)) return `an exception. ${hidden}`;
  const { name, message, stack = '' } = thrown;
  const frames = stack.includes(message) ? stack.replace(message, '') : '';
  const [, place] =
    /^ +at (?!.*\bnode(?::|_modules)).*[/\\]([^/\\\n]+:\d+):\d+\)?$/m.exec(frames) ?? [];
  return `${name}${place ? ` at ${place}` : ''}. ${hidden}`;
}

/** How the library's errors name its options and functions, and what they are on the command line. */
const COMMAND_TERMS: readonly (readonly [library: string, command: string])[] = [
  ["unrepresentable: 'any'", '--unrepresentable any'],
  ['Pass formats: true', 'Leave out --ignore-formats'],
  ['a meta-schema in documents', 'a meta-schema from --ref'],
  ['The first argument of parseCsv() must decode', 'For CSV, the schema or decoder must describe'],
  [
    'Refer to one of its schemas with $ref',
    'Name one of its schemas: <file>#/components/schemas/<name>',
  ],
];

/** Rewords an error of the library for someone who passes files and flags. */
export function inCommandTerms(message: string): string {
  return COMMAND_TERMS.reduce((text, [from, to]) => text.replaceAll(from, to), message);
}

/** Runs a task, and turns whatever it throws into a `CommandError` that starts with `lead`. */
export async function attempt<T>(lead: string, task: () => T | Promise<T>): Promise<T> {
  try {
    return await task();
  } catch (thrown) {
    throw thrown instanceof CommandError
      ? thrown
      : new CommandError(`${lead}: ${inCommandTerms(reasonOf(thrown))}`);
  }
}
