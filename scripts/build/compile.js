import { rmSync } from 'node:fs';
import { join } from 'node:path';
import ts from 'typescript';
import { fail } from '../workspace.js';

/** @type {ts.FormatDiagnosticsHost} */
const host = {
  getCanonicalFileName: (name) => name,
  getCurrentDirectory: () => process.cwd(),
  getNewLine: () => '\n',
};

/**
 * Compiles a workspace's `src`, without its tests, against the built declarations of its siblings.
 *
 * @param {string} directory
 * @param {ts.CompilerOptions & { outDir: string }} overrides
 */
export function compile(directory, overrides) {
  const { options, fileNames, errors } = ts.parseJsonConfigFileContent(
    { extends: './tsconfig.json', exclude: ['**/*.test.ts', '**/*.test-d.ts'] },
    ts.sys,
    directory,
    { noEmit: false, paths: {}, rootDir: join(directory, 'src'), ...overrides },
    join(directory, 'tsconfig.build.json'),
  );
  rmSync(overrides.outDir, { recursive: true, force: true });
  const files = ts.createCompilerHost(options);
  // Skip most doc comments, as tsc does. Parsing those of every library is slow.
  files.jsDocParsingMode = ts.JSDocParsingMode.ParseForTypeErrors;
  const program = ts.createProgram(fileNames, options, files);
  const diagnostics = [...errors, ...ts.getPreEmitDiagnostics(program)];
  if (diagnostics.length === 0) diagnostics.push(...program.emit().diagnostics);
  if (diagnostics.length > 0) fail(ts.formatDiagnostics(diagnostics, host));
}
