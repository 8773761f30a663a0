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

/** Runs a task, and turns whatever it throws into a `CommandError` that starts with `lead`. */
export async function attempt<T>(lead: string, task: () => T | Promise<T>): Promise<T> {
  try {
    return await task();
  } catch (thrown) {
    throw thrown instanceof CommandError
      ? thrown
      : new CommandError(`${lead}: ${reasonOf(thrown)}`);
  }
}
