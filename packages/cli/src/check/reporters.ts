import type { Annotation, Issue } from '@decant/core';
import { formatSource } from '@decant/io';
import { count, escapeInvisible, jsonText, withoutLogCommands } from '../text.js';
import { redactedIssues } from './secrets.js';

export interface Counts {
  /** The files that were named. Each is valid, invalid or unchecked. */
  files: number;
  valid: number;
  invalid: number;
  unchecked: number;
  /** The whole files, documents, lines and rows that were decoded. */
  values: number;
  issues: number;
}

/** Gives the text to print, piece by piece, so that no failure has to be kept. */
export interface Reporter {
  failure(file: string, error: Annotation): string;
  end(counts: Counts): string;
}

export interface TextOptions {
  readonly color: boolean;
  readonly sensitive: boolean;
}

/** `Checked 3 files: 2 valid, 1 invalid with 4 issues.` */
function summaryOf({ files, valid, invalid, unchecked, values, issues }: Counts): string {
  const inside = values === valid + invalid ? '' : ` (${count(values, 'value')})`;
  const parts = [
    `${valid} valid`,
    `${invalid} invalid${invalid > 0 ? ` with ${count(issues, 'issue')}` : ''}`,
    ...(unchecked > 0 ? [`${unchecked} not checked`] : []),
  ];
  return `Checked ${count(files, 'file')}${inside}: ${parts.join(', ')}.`;
}

export function textReporter(options: TextOptions): Reporter {
  return {
    failure(file, error) {
      const text = formatSource(error, {
        ...options,
        suggestions: true,
        filename: escapeInvisible(file),
      });
      return `${withoutLogCommands(text)}\n\n`;
    },
    end(counts) {
      const paint = counts.valid === counts.files ? '\u001b[32m' : '\u001b[31m';
      return options.color ? `${paint}${summaryOf(counts)}\u001b[39m\n` : `${summaryOf(counts)}\n`;
    },
  };
}

/** One JSON object, `{ issues, counts }`, with a line for each issue. */
export function jsonReporter(sensitive: boolean): Reporter {
  const start = '{"issues":[';
  let hasStarted = false;
  const lineOf = (file: string, issue: Issue): string => {
    const lead = hasStarted ? ',' : start;
    hasStarted = true;
    return `${lead}\n${jsonText({ file, line: issue.line, column: issue.column, ...issue })}`;
  };
  return {
    failure: (file, error) =>
      redactedIssues(error, sensitive)
        .map((issue) => lineOf(file, issue))
        .join(''),
    end: (counts) => `${hasStarted ? '\n' : start}],"counts":${jsonText(counts)}}\n`,
  };
}

/** Escapes the message of a workflow command, so that it stays on its line. */
function commandData(text: string): string {
  const lines = withoutLogCommands(text).replaceAll('%', '%25').split('\n');
  return lines.map(escapeInvisible).join('%0A');
}

function commandProperty(text: string): string {
  return commandData(text).replaceAll(':', '%3A').replaceAll(',', '%2C');
}

function annotationOf(file: string, { path, message, line = 1, column = 1 }: Issue): string {
  const place = `file=${commandProperty(file)},line=${line},col=${column}`;
  const lead = path.length > 0 ? `${escapeInvisible(path.join('.'))}: ` : '';
  return `::error ${place}::${commandData(lead + message)}\n`;
}

/** Workflow commands, from which GitHub Actions makes annotations. */
export function githubReporter(sensitive: boolean): Reporter {
  return {
    failure: (file, error) =>
      redactedIssues(error, sensitive)
        .map((issue) => annotationOf(file, issue))
        .join(''),
    end: (counts) => `${summaryOf(counts)}\n`,
  };
}
