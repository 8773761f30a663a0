import { hiddenTextsIn, partsOf, quotedPiecesOf } from '@decant/format/internal';
import { clip, isPlainObject, MAX_TEXT } from '@decant/result/internal';
import type { OwnMark } from '@decant/result/internal';

type Params = Readonly<Record<string, unknown>>;

/** The options of a check's `report`. */
export interface ReportOptions {
  /** The keys that lead from the checked value to the value at fault. */
  readonly path?: readonly (string | number)[];
  /**
   * Details for the issue, from which `localize` can write the message in another language. They are
   * copied as JSON, so a `Date` or a `bigint` becomes text.
   */
  readonly params?: Params | undefined;
}

/** Reports an issue of a check. With `path`, the issue is on that field. */
export type Report = (message: string, options?: ReportOptions) => void;

/** Copies the `params` of a report, so that the issue survives `JSON.stringify`. */
function copyOf(params: Params): Params {
  if (!isPlainObject(params)) throw new TypeError('The params of report() must be an object');
  const json = JSON.stringify(params, (_, value: unknown) =>
    typeof value === 'bigint' ? String(value) : value,
  );
  return JSON.parse(json) as Params;
}

/** Makes the function that gives the mark for each report of a `callback` that got `value`. */
export function reportMarkerOf(
  callback: unknown,
  value: unknown,
): (message: string, options: ReportOptions | undefined) => OwnMark {
  const reported: string[] = [];
  const found = new Map<unknown, string[]>();

  /** Searches the value once for all reports, since it may be large. */
  function suspects(isHidden: boolean | undefined): string[] {
    const texts =
      found.get(isHidden) ?? quotedPiecesOf(hiddenTextsIn(value, isHidden), reported.join('\n'));
    found.set(isHidden, texts);
    return texts;
  }

  return (whole, options) => {
    const message = clip(whole, MAX_TEXT);
    const params = options?.params === undefined ? undefined : copyOf(options.params);
    const problem = { code: 'custom', message, ...(params && { params }) } as const;
    const keys = [...partsOf(params)].filter(isPlainObject).map(Object.keys);
    const texts = hiddenTextsIn([message, params, keys], true);
    // A text that is written out in the source of the callback quotes no input.
    const text = texts.filter((each) => !String(callback).includes(each)).join('\n');
    if (!text) return { problem };
    reported.push(text);
    found.clear();
    return { problem, computed: { text, value, depth: options?.path?.length, suspects } };
  };
}
