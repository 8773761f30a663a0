#!/usr/bin/env node
import { Console } from 'node:console';
import { reasonOf, withoutMessage } from './errors.js';
import { run } from './run.js';
import { errorLine } from './text.js';

function abort(message: string): never {
  process.stderr.write(errorLine(message));
  process.exit(2);
}

// A reader such as `head` may close the pipe early. That needs no message.
process.stdout.on('error', (error: NodeJS.ErrnoException) => {
  if (error.code === 'EPIPE') process.exit(2);
  abort(`Cannot print: ${reasonOf(error)}`);
});

// A decoder's module is the user's code. It must not write into the JSON on standard output, and a
// crash in it must not give the status 1, which means that a file is invalid.
globalThis.console = new Console(process.stderr);
process.on('uncaughtException', (thrown) => {
  const describe = process.argv.includes('--sensitive') ? withoutMessage : reasonOf;
  abort(`Uncaught error: ${describe(thrown)}`);
});
process.on('beforeExit', () => abort('A promise in the decoder or its module never settled.'));

void run(process.argv.slice(2), process).then((status) => {
  // The module may also have left a timer or a connection open. Exit once the output is written.
  process.stdout.write('', () => process.stderr.write('', () => process.exit(status)));
});
