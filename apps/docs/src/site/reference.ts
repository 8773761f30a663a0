import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import {
  ApiDeclaredItem,
  ApiItemKind,
  ApiPackage,
  type ApiItem,
} from '@microsoft/api-extractor-model';
import {
  DocCodeSpan,
  DocErrorText,
  DocEscapedText,
  DocFencedCode,
  DocLinkTag,
  DocParagraph,
  DocPlainText,
  DocSoftBreak,
  type DocNode,
} from '@microsoft/tsdoc';
import { root } from '../paths.js';
import { readExports, type Export } from './exports.js';
import { fence } from './markdown.js';

/** TSDoc's prose is Markdown, except that Vue would read a `<` as the start of a component. */
function prose(node: DocNode): string {
  if (node instanceof DocPlainText || node instanceof DocErrorText) {
    return node.text.replaceAll('<', '&lt;');
  }
  if (node instanceof DocEscapedText) return node.encodedText;
  if (node instanceof DocCodeSpan) return `\`${node.code}\``;
  if (node instanceof DocFencedCode) return `${fence(node.language, node.code)}\n\n`;
  if (node instanceof DocSoftBreak) return '\n';
  if (node instanceof DocLinkTag) {
    return `\`${node.linkText ?? node.codeDestination?.emitAsTsdoc() ?? node.urlDestination}\``;
  }
  const children = node.getChildNodes().map(prose).join('');
  return node instanceof DocParagraph ? `${children.trim()}\n\n` : children;
}

/** The signature of an item, with the exported `name` in place of the declared name. */
function signature({ excerpt, kind }: ApiDeclaredItem, name: string | undefined): string {
  const text = excerpt.text.trim().replace(/^(export )?(declare )?/, '');
  const whole = kind === ApiItemKind.Variable ? `const ${text};` : text;
  return name === undefined ? whole : whole.replace(/(?<=^\w+ )\w+/, name);
}

function declaration(item: ApiDeclaredItem, name?: string): string[] {
  const { summarySection, remarksBlock, deprecatedBlock } = item.tsdocComment ?? {};
  return [
    fence('ts', signature(item, name)),
    deprecatedBlock ? `::: warning Deprecated\n${prose(deprecatedBlock.content).trim()}\n:::` : '',
    summarySection ? prose(summarySection) : '',
    remarksBlock ? prose(remarksBlock.content) : '',
  ];
}

/** Groups overloads by name. Leaves out names that start with `~`, which are not public. */
function byName(items: readonly ApiItem[]): Map<string, ApiDeclaredItem[]> {
  const groups = new Map<string, ApiDeclaredItem[]>();
  for (const item of items) {
    const name = item.displayName.replace(/^["'(](.*)["')]$/, '$1');
    if (!(item instanceof ApiDeclaredItem) || /^~(?!standard$)/.test(name)) continue;
    groups.set(name, [...(groups.get(name) ?? []), item]);
  }
  return groups;
}

function section({ name, examples }: Export, items: readonly ApiDeclaredItem[]): string[] {
  const examplesOf = (member: string | undefined): string[] =>
    examples
      .filter((example) => example.member === member)
      .flatMap(({ code }) => ['**Example**', fence('ts', code)]);
  // Set the anchors explicitly. Otherwise `ok` and `Ok` would get the same anchor.
  return [
    `## \`${name}\` {#${name}}`,
    ...items.flatMap((item) => declaration(item, name)),
    ...examplesOf(undefined),
    ...[...byName(items.flatMap((item) => item.members))].flatMap(([member, overloads]) => [
      `### \`${name}.${member}\` {#${name}-${member.replace(/\W/g, '')}}`,
      ...overloads.flatMap((item) => declaration(item)),
      ...examplesOf(member),
    ]),
  ];
}

function descriptionOf(name: string): string {
  const manifest = readFileSync(join(root, 'packages', name, 'package.json'), 'utf8');
  return (JSON.parse(manifest) as { description: string }).description;
}

function page(blocks: readonly string[]): string {
  const filled = blocks.map((block) => block.trim()).filter(Boolean);
  return `${filled.join('\n\n')}\n`;
}

/** The reference's pages by file name: one for each package, and an index. */
export function referencePages(): Map<string, string> {
  const packages = readExports();
  const models = new Map<string, Map<string, ApiDeclaredItem[]>>();

  function itemsOf({ name, home }: Export): ApiDeclaredItem[] {
    const stem = home.package + (home.internal ? '-internal' : '');
    const file = join(root, 'packages', home.package, 'temp/api', `${stem}.api.json`);
    const model =
      models.get(file) ?? byName(ApiPackage.loadFromJsonFile(file).entryPoints[0]?.members ?? []);
    models.set(file, model);
    // The model adds `_2` to a name that is also a global, such as `JSON`.
    const items = model.get(name) ?? model.get(`${name}_2`);
    if (!items) throw new Error(`${file} does not have ${name}.`);
    return items;
  }

  function links(from: string, exports: readonly Export[]): string {
    const link = ({ name, home, isReExport }: Export): string =>
      `[\`${name}\`](${isReExport ? home.package : from}.md#${name})`;
    return exports.map(link).join(' ');
  }

  const pages = new Map<string, string>();
  const index = ['# Reference', 'Every export, by the package that documents it.'];
  for (const [name, exports] of packages) {
    const own = exports.filter(({ isReExport }) => !isReExport);
    const reExports = exports.filter(({ isReExport }) => isReExport);
    index.push(`## [@decant/${name}](${name}.md)`, descriptionOf(name), links(name, own));
    pages.set(
      `${name}.md`,
      page([
        `# @decant/${name}`,
        descriptionOf(name),
        ...own.flatMap((exported) => section(exported, itemsOf(exported))),
        ...(reExports.length > 0 ? ['## From other packages', links(name, reExports)] : []),
      ]),
    );
  }
  // A search should find a name's own section, and not this list.
  return pages.set('index.md', page(['---\nsearch: false\n---', ...index]));
}
