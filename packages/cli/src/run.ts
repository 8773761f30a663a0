import { parseArguments, suggestionFor } from './arguments.js';
import { COMMANDS, helpOf, OVERVIEW } from './commands.js';
import { CommandError, reasonOf } from './errors.js';
import { write, type Host, type Status } from './host.js';
import { readManifest } from './manifest.js';
import { errorLine } from './text.js';

async function print(host: Host, text: string): Promise<Status> {
  await write(host.stdout, `${text}\n`);
  return 0;
}

async function dispatch([name, ...args]: readonly string[], host: Host): Promise<Status> {
  if (name === undefined) {
    await write(host.stderr, `${OVERVIEW}\n`);
    return 2;
  }
  if (name === '--version' || name === '-v') return print(host, readManifest().version);
  if (name === '--help' || name === '-h' || name === 'help') {
    return args[0] === undefined ? print(host, OVERVIEW) : dispatch([args[0], '--help'], host);
  }
  const command = COMMANDS.find((each) => each.name === name);
  if (!command) {
    const names = COMMANDS.map((each) => each.name);
    const hint = suggestionFor(name, names) ?? `The commands are ${names.join(', ')}.`;
    throw new CommandError(`Unknown command '${name}'. ${hint}`);
  }
  if (args.includes('--help') || args.includes('-h')) return print(host, helpOf(command));
  return command.run(parseArguments(command, args), host);
}

/** Runs the command line, and gives the status to exit with. It prints every error as one line. */
export async function run(args: readonly string[], host: Host): Promise<Status> {
  try {
    return await dispatch(args, host);
  } catch (thrown) {
    await write(host.stderr, errorLine(reasonOf(thrown)));
    return 2;
  }
}
