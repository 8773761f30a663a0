import type { JsonSchema } from '../../keywords.js';

/**
 * The schemas of one format. Their patterns have no lookaround, which RE2 and model providers
 * reject, so some are approximate. `usual` may accept more than the decoder. `strict` may accept
 * less, because every value that fits a strict schema must decode.
 */
interface Format {
  readonly usual: JsonSchema;
  readonly strict?: JsonSchema;
}

const OCTET = '(?:25[0-5]|2[0-4]\\d|1\\d\\d|[1-9]?\\d)';
const LABEL = '[A-Za-z\\d](?:[A-Za-z\\d-]{0,61}[A-Za-z\\d])?';

function ipv4(): string {
  return `(?:${OCTET}\\.){3}${OCTET}`;
}

/**
 * Lists each position of `::` among the groups. An IPv4 address may replace the last two groups.
 */
function ipv6(): string {
  const group = '[\\dA-Fa-f]{1,4}';
  const forms = [`(?:${group}:){7}${group}`, `(?:${group}:){6}${ipv4()}`];
  for (let before = 0; before <= 7; before++) {
    const head = before > 0 ? `(?:${group}:){${before}}:` : '::';
    const tails = [
      ...(before <= 6 ? [`(?:${group}:){0,${6 - before}}${group}`] : []),
      ...(before <= 5 ? [`(?:${group}:){0,${5 - before}}${ipv4()}`] : []),
    ];
    forms.push(tails.length > 0 ? `${head}(?:${tails.join('|')})?` : head);
  }
  return `^(?:${forms.join('|')})$`;
}

function hostname(): Format {
  const first = '[A-Za-z](?:[A-Za-z\\d-]{0,61}[A-Za-z\\d])?';
  const last = '\\d[A-Za-z\\d-]{0,61}[A-Za-z]';
  const inner = '\\d{1,61}[A-Za-z-][A-Za-z\\d-]{0,60}\\d';
  const endingIn = (label: string): string => `^(?:${LABEL}\\.)*(?:${label})\\.?$`;
  return {
    usual: { format: 'hostname', maxLength: 254, pattern: endingIn(`${first}|${last}|${inner}`) },
    strict: { format: 'hostname', maxLength: 253, pattern: endingIn(`${first}|${last}`) },
  };
}

function email(): Format {
  const word = '[^\\s\\x00-\\x20"(),.:;<>@\\[\\\\\\]\\x7f-\\x9f]{1,64}';
  const quoted = '"(?:[^\\x00-\\x1f"\\\\\\x7f-\\x9f]|\\\\[ -~])+"';
  const top = '[A-Za-z]{2,63}|[Xx][Nn]--[A-Za-z\\d-]{0,58}[A-Za-z\\d]';
  const domain = `(?:${LABEL}\\.)+(?:${top})`;
  const local = `${word}(?:\\.${word})*|${quoted}`;
  // A local part has at most 64 characters, so with more words each word must be shorter.
  const letter = "[\\w%'+-]";
  const short = [1, 2, 3, 5, 8].map((words) => {
    const each = `${letter}{1,${Math.floor(65 / words) - 1}}`;
    return words === 1 ? each : `${each}(?:\\.${each}){1,${words - 1}}`;
  });
  const bounded = { format: 'email', maxLength: 254 };
  return {
    usual: { ...bounded, pattern: `^(?:${local})@(?:${domain}|\\[${ipv4()}\\])$` },
    strict: { ...bounded, pattern: `^(?:${short.join('|')})@${domain}$` },
  };
}

/**
 * ASCII URLs that every `URL` class accepts. It excludes Punycode, and `file:`, which allows no
 * port.
 */
function urlPattern(scheme: string): string {
  const rest = '(?:-?[A-Za-z\\d]){0,62}';
  const host = `(?:[A-Za-z\\d]${rest}\\.){0,8}[A-Za-z]${rest}|${ipv4()}`;
  const port = '[1-5]?\\d{1,4}|6[0-4]\\d{3}|65[0-4]\\d\\d|655[0-2]\\d|6553[0-5]';
  const user = '[\\w.~%:-]{1,256}@';
  return `^${scheme}://(?:${user})?(?:${host})(?::(?:${port}))?(?:[/?#][\\w!#$%&'()*+,./:;=?@~-]*)?$`;
}

function uuidOfVersion(version: string): Format {
  const digit = '[\\dA-Fa-f]';
  const pattern = `^${digit}{8}-${digit}{4}-${version}${digit}{3}-[89ABab]${digit}{3}-${digit}{12}$`;
  return { usual: { format: 'uuid', pattern } };
}

/** The schemas of a built-in format, or `undefined` if its decoder's own pattern is enough. */
export function formatOf(name: string): Format | undefined {
  if (/^uuidv\d$/.test(name)) return uuidOfVersion(name.slice(-1));
  switch (name) {
    case 'email':
      return email();
    case 'hostname':
      return hostname();
    case 'ipv4':
      return { usual: { format: 'ipv4', pattern: `^${ipv4()}$` } };
    case 'ipv6':
      return { usual: { format: 'ipv6' }, strict: { format: 'ipv6', pattern: ipv6() } };
    case 'url':
      return {
        usual: { format: 'uri' },
        strict: { pattern: urlPattern('(?:[a-eg-z][a-z\\d+.-]*|ftps?)') },
      };
    case 'httpsUrl':
      return {
        usual: { format: 'uri', pattern: '^[Hh][Tt][Tt][Pp][Ss]:' },
        strict: { pattern: urlPattern('https') },
      };
    case 'nonEmptyString':
      return { usual: { pattern: '\\S' } };
    default:
      return undefined;
  }
}
