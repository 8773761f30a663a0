import { mkdtempSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import MarkdownIt from 'markdown-it';
import { describe, expect, it, onTestFinished } from 'vitest';
import { readDeclarations } from '../../../../scripts/build/exports.js';
import { entriesOf, packageDirectories } from '../../../../scripts/workspace.js';
import { deadLinks } from './dead-links.js';
import { referencePages } from './reference.js';
import { redirectLinks } from './repository.js';

describe('the reference', () => {
  const pages = referencePages();
  const entries = packageDirectories()
    .flatMap(entriesOf)
    .filter(({ name }) => name !== 'internal');
  const { exportsOf } = readDeclarations(entries);
  const sectionOf = (page: string, name: string) =>
    pages
      .get(page)
      ?.split(/^## /m)
      .find((section) => section.startsWith(`\`${name}\``));

  it.each(entries)('has a signature and a text for every export of $specifier', (entry) => {
    const page = `${entry.specifier.replace('@decant/', '')}.md`;
    expect(exportsOf(entry)).not.toEqual([]);
    for (const { name } of exportsOf(entry)) {
      const link = new RegExp(`\\]\\(([\\w-]+\\.md)#${name}\\)`).exec(pages.get(page) ?? '');
      const section = sectionOf(page, name) ?? (link && sectionOf(link[1], name));
      expect(section, name).toMatch(
        new RegExp(`\`\`\`ts\n\\w+ ${name}\\b[^\`]*[^]*?\`\`\`\n\n[^#]`),
      );
    }
  });

  it('keeps the layout of an example', () => {
    expect(sectionOf('format.md', 'formatInline')).toContain('//        ^^^^ Must be number');
  });

  it('says what replaces a deprecated name', () => {
    expect(sectionOf('all.md', 'guard')).toContain('Deprecated\nUse `decoder.verify`.');
  });

  it('has the methods of a decoder, and not its private members', () => {
    expect(sectionOf('core.md', 'Decoder')).toContain('### `Decoder.verify`');
    expect(sectionOf('core.md', 'Decoder')).not.toContain('~run');
  });
});

it.each([
  ['errors.md', 'limits.md#depth', './limits.md#depth'],
  ['errors.md', '../../../README.md#install', './repository/README.md#install'],
  ['errors.md', '../../bench', './repository/apps/bench/index.md'],
  ['errors.md', '../../../.ci/run', './repository/dot-ci/run-source.md'],
  ['errors.md', 'https://example.com/a.md', 'https://example.com/a.md'],
  ['repository/README.md', 'apps/docs/manual/errors.md', './../errors.md'],
])('points a link in %s to %s at %s', (page, href, expected) => {
  const tokens = new MarkdownIt().parse(`[text](${href})`, {});
  redirectLinks(tokens, page);
  expect(tokens[1].children?.[0].attrGet('href')).toBe(expected);
});

it('finds links to a missing page or anchor', () => {
  const site = mkdtempSync(join(tmpdir(), 'decant-site-'));
  onTestFinished(() => rmSync(site, { recursive: true }));
  const links = ['/', './#here', 'https://example.com/a', '#gone', 'gone.html'];
  const html = links.map((href) => `<a href="${href}"></a>`).join('');
  writeFileSync(join(site, 'index.html'), `<h1 id="here"></h1>${html}`);
  expect(deadLinks(site)).toEqual(['/index.html: #gone', '/index.html: gone.html']);
});
