import { join } from 'node:path';
import ts from 'typescript';
import { appDirectory } from './paths.js';

export { ts };

/** A program of one module in memory, which sees the installed and built packages as a user's does. */
export function createProgramOf(text: string): {
  program: ts.Program;
  file: ts.SourceFile | undefined;
  host: ts.CompilerHost;
} {
  const path = join(appDirectory, 'module.ts');
  const options: ts.CompilerOptions = {
    strict: true,
    skipLibCheck: true,
    types: [],
    target: ts.ScriptTarget.ES2022,
    module: ts.ModuleKind.NodeNext,
  };
  const host = ts.createCompilerHost(options);
  host.readFile = (name) => (join(name) === path ? text : ts.sys.readFile(name));
  const program = ts.createProgram([path], options, host);
  return { program, file: program.getSourceFile(path), host };
}
