import type { JsonSchema } from '../../keywords.js';

/**
 * The patterns here do without lookaround, which RE2 and the APIs of language models refuse. So some
 * can only come near their decoder: from outside as a rule, and from inside for the target `strict`,
 * where whatever fits must decode.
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

/** Each way to put `::` between groups, with an IPv4 address standing for the last two. */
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
  // The more words a local part has, the shorter they are here, so that it stays within 64.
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

/** URLs in ASCII that every `URL` parses: no Punycode, and no `file:`, which allows no port. */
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

/** The whole schema of a built-in format, if its decoder's own pattern will not do. */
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
