import { existsSync, readdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import MarkdownIt from 'markdown-it';
import { manualPages, root } from '../paths.js';
import type { Example } from './example.js';

/** Each `ts` block. A `text` block directly after it is what it prints. */
export function examplesInMarkdown(file: string, markdown: string): Example[] {
  const tokens = new MarkdownIt().parse(markdown, {});
  return tokens.flatMap(({ type, info, content, map }, index) => {
    if (type !== 'fence' || !/^(ts|typescript)\b/.test(info)) return [];
    const next = tokens[index + 1];
    const printed = next?.type === 'fence' && next.info === 'text' ? { output: next.content } : {};
    return { title: `${file}:${(map?.[0] ?? 0) + 1}`, code: content, ...printed };
  });
}

/** The examples of the root's documents, the workspaces' READMEs and the manual. */
export function markdownExamples(): Example[] {
  const readmes = ['packages', 'apps']
    .flatMap((group) => readdirSync(join(root, group)).map((name) => `${group}/${name}/README.md`))
    .filter((file) => existsSync(join(root, file)));
  const documents = readdirSync(root).filter((name) => name.endsWith('.md'));
  return [...documents, ...readmes, ...manualPages()].flatMap((file) =>
    examplesInMarkdown(file, readFileSync(join(root, file), 'utf8')),
  );
}
