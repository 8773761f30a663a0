import { basename, dirname, join } from 'node:path';
import {
  CompilerState,
  Extractor,
  ExtractorConfig,
  ExtractorLogLevel,
} from '@microsoft/api-extractor';
import { fail } from '../workspace.js';

/** @import { Entry } from '../workspace.js' */

const ignored = { logLevel: ExtractorLogLevel.None };
const fatal = { logLevel: ExtractorLogLevel.Error };

/**
 * Writes each entry's rolled-up declarations, API report and doc model.
 *
 * @param {string} directory
 * @param {string} compiled Where tsc put its output.
 * @param {Entry[]} entries
 */
export function rollUpDeclarations(directory, compiled, entries) {
  /** @param {Entry} entry */
  const declarationsOf = (entry) => join(compiled, `${entry.name}.d.ts`);
  /** @type {CompilerState | undefined} */
  let compilerState;

  for (const entry of entries) {
    const config = ExtractorConfig.prepare({
      configObjectFullPath: undefined,
      packageJsonFullPath: join(directory, 'package.json'),
      configObject: {
        projectFolder: directory,
        mainEntryPointFilePath: declarationsOf(entry),
        newlineKind: 'lf',
        compiler: {
          overrideTsconfig: {
            extends: './tsconfig.json',
            compilerOptions: { paths: {}, types: [], skipDefaultLibCheck: true },
            include: [],
            files: entries.map(declarationsOf),
          },
        },
        dtsRollup: { enabled: true, untrimmedFilePath: entry.types },
        docModel: { enabled: true, apiJsonFilePath: entry.docModel, includeForgottenExports: true },
        // The build leaves the committed report alone; `npm run check` compares the two.
        apiReport: {
          enabled: true,
          reportFileName: basename(entry.report),
          reportFolder: dirname(entry.report),
          reportTempFolder: compiled,
          includeForgottenExports: true,
        },
        tsdocMetadata: { enabled: false },
        messages: {
          compilerMessageReporting: { default: fatal },
          tsdocMessageReporting: { default: ignored },
          extractorMessageReporting: {
            default: fatal,
            'ae-forgotten-export': ignored,
            'ae-internal-missing-underscore': ignored,
            'ae-missing-release-tag': ignored,
            'ae-undocumented': ignored,
            // api-extractor cannot resolve a link to a sibling package or to an overload.
            'ae-unresolved-link': ignored,
          },
        },
      },
    });
    compilerState ??= CompilerState.create(config);
    const { succeeded } = Extractor.invoke(config, {
      compilerState,
      localBuild: true,
      messageCallback(message) {
        if (message.logLevel !== ExtractorLogLevel.Error) message.handled = true;
      },
    });
    if (!succeeded) fail(`api-extractor failed on ${entry.specifier}.`);
  }
}
