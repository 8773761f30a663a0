import { parseArgs } from 'node:util';
import { CommandError } from './errors.js';

/** An option of a command. */
export interface Flag {
  readonly name: string;
  /** How the help names its value. A flag without one takes no value. */
  readonly value?: string;
  readonly choices?: readonly string[];
  readonly isRepeatable?: boolean;
  readonly help: string;
}

/** A parsed command line, in which every flag is known and has a valid value. */
export interface Arguments {
  readonly positionals: readonly string[];
  has(name: string): boolean;
  get(name: string): string | undefined;
  getAll(name: string): readonly string[];
}

/** The number of insertions, deletions and replacements that turn one word into another. */
function editDistance(first: string, second: string): number {
  let row = Array.from({ length: second.length + 1 }, (_, at) => at);
  for (let i = 0; i < first.length; i++) {
    const next = [i + 1];
    for (let j = 0; j < second.length; j++) {
      const [diagonal, above, left] = [row[j], row[j + 1], next[j]] as [number, number, number];
      next.push(Math.min(diagonal + Number(first[i] !== second[j]), above + 1, left + 1));
    }
    row = next;
  }
  return row.at(-1) as number;
}

/** A sentence that names the closest of some words, if one is close. */
export function suggestionFor(given: string, words: readonly string[]): string | undefined {
  const distanceTo = (word: string): number =>
    editDistance(given.toLowerCase(), word.toLowerCase());
  const close = words.filter(
    (word) =>
      distanceTo(word) <= 2 ||
      (given.length > 3 && (word.startsWith(given) || given.startsWith(word))),
  );
  const [best] = close.sort((first, second) => distanceTo(first) - distanceTo(second));
  return best === undefined ? undefined : `Did you mean '${best}'?`;
}

function checkValue({ name, value: takes, choices }: Flag, value: string | undefined): void {
  if (takes === undefined && value !== undefined)
    throw new CommandError(`--${name} takes no value.`);
  if (takes === undefined) return;
  if (!value || value.startsWith('--'))
    throw new CommandError(`--${name} needs a value: --${name} ${takes}`);
  if (choices && !choices.includes(value)) {
    throw new CommandError(`--${name} must be one of ${choices.join(', ')}, not '${value}'.`);
  }
}

export function parseArguments(
  command: { readonly name: string; readonly flags: readonly Flag[] },
  args: readonly string[],
): Arguments {
  const { flags } = command;
  const options = Object.fromEntries(
    flags.map(({ name, value }) => [name, { type: value ? 'string' : 'boolean' } as const]),
  );
  const { tokens, positionals } = parseArgs({
    args: [...args],
    options,
    strict: false,
    tokens: true,
  });
  const values = new Map<string, string[]>();
  for (const token of tokens) {
    if (token.kind !== 'option') continue;
    const flag = flags.find(({ name }) => name === token.name);
    if (!flag) {
      const given = args[token.index]?.replace(/=.*/s, '') as string;
      const hint = suggestionFor(
        given,
        flags.map(({ name }) => `--${name}`),
      );
      throw new CommandError(
        `Unknown option '${given}'. ${hint ?? `See 'decant ${command.name} --help'.`}`,
      );
    }
    checkValue(flag, token.value);
    const earlier = values.get(flag.name) ?? [];
    if (earlier.length > 0 && !flag.isRepeatable)
      throw new CommandError(`--${flag.name} is given twice.`);
    values.set(flag.name, [...earlier, token.value ?? '']);
  }
  return {
    positionals,
    has: (name) => values.has(name),
    get: (name) => values.get(name)?.[0],
    getAll: (name) => values.get(name) ?? [],
  };
}

/** Throws if one of these flags is given, because it would have no effect. */
export function assertAbsent(args: Arguments, names: readonly string[], scope: string): void {
  const misplaced = names.find((name) => args.has(name));
  if (misplaced) throw new CommandError(`--${misplaced} applies only ${scope}.`);
}
