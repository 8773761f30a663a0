// The texts in this folder are model-written.
import { de } from './de.js';
import { en, type Language } from './en.js';
import { es } from './es.js';
import { fr } from './fr.js';
import { it } from './it.js';
import { ja } from './ja.js';
import { nl } from './nl.js';
import { pt } from './pt.js';
import { zh } from './zh.js';

export type { Language };

export const LANGUAGES: readonly Language[] = [en, de, es, fr, it, ja, nl, pt, zh];

/** The language with this tag, or else English. */
export function languageFor(tag: string): Language {
  return LANGUAGES.find((language) => language.tag === tag) ?? en;
}
