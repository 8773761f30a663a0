// The function and the type below follow one rule. A capital starts a new word if it follows a small
// letter or a digit, or if it is the last capital before a small letter: `parseHTMLText` has three words.
// The `s` of a plural does not count as a small letter, so `userIDs` has two words.

function isCapital(char: string = ''): boolean {
  return char !== char.toLowerCase();
}

function isSmall(char: string = ''): boolean {
  return char !== char.toUpperCase();
}

/** Writes a name in snake case: `userId` and `userID` become `user_id`. */
export function toSnakeCase(name: string): string {
  const startsWord = (at: number): boolean => {
    const before = name[at - 1] ?? '';
    const after = name[at + (name[at + 1] === 's' ? 2 : 1)];
    return isSmall(before) || /\d/.test(before) || (isCapital(before) && isSmall(after));
  };
  const chars = name.split('');
  return chars
    .map((char, at) => (isCapital(char) && startsWord(at) ? '_' : '') + char.toLowerCase())
    .join('');
}

type IsCapital<Char extends string> = Char extends Lowercase<Char> ? false : true;

type IsSmall<Char extends string> = Char extends Uppercase<Char> ? false : true;

type FirstOf<Text> = Text extends `${infer First}${string}` ? First : '';

type AfterPlural<Text> = FirstOf<Text extends `s${infer Rest}` ? Rest : Text>;

type StartsWord<Before extends string, After extends string> = Before extends
  '0' | '1' | '2' | '3' | '4' | '5' | '6' | '7' | '8' | '9'
  ? true
  : IsCapital<Before> extends true
    ? IsSmall<After>
    : IsSmall<Before>;

type Words<
  Text extends string,
  Before extends string,
  Done extends string,
> = Text extends `${infer Char}${infer Rest}`
  ? Words<
      Rest,
      Char,
      `${Done}${IsCapital<Char> | StartsWord<Before, AfterPlural<Rest>> extends true ? '_' : ''}${Lowercase<Char>}`
    >
  : Done;

/** The type of `toSnakeCase(Name)`. An index signature's key stays as it is. */
export type SnakeCase<Name> = Name extends string
  ? {} extends Record<Name, 0>
    ? Name
    : Words<Name, '', ''>
  : Name;
