import type { Messages } from '@decant/all';
import { de, en, es, fr, it, ja, nl, pt, zh } from '@decant/locales';

/** Decant's messages, and those of the application's own checks. All are model-written. */
export interface Language {
  readonly messages: Messages;
  readonly taken: string;
  readonly mismatch: string;
  readonly controls: string;
}

function language(messages: Messages, taken: string, mismatch: string, controls: string): Language {
  return { messages, taken, mismatch, controls };
}

const ENGLISH = language(
  en,
  'This name is taken.',
  'The passwords must match.',
  'Remove the control characters.',
);

// prettier-ignore
export const LANGUAGES: Readonly<Record<string, Language>> = {
  en: ENGLISH,
  de: language(de, 'Dieser Name ist vergeben.', 'Die Passwörter müssen übereinstimmen.', 'Entfernen Sie die Steuerzeichen.'),
  es: language(es, 'Este nombre ya está en uso.', 'Las contraseñas deben coincidir.', 'Quita los caracteres de control.'),
  fr: language(fr, 'Ce nom est déjà pris.', 'Les mots de passe doivent être identiques.', 'Supprimez les caractères de contrôle.'),
  it: language(it, 'Questo nome è già in uso.', 'Le password devono coincidere.', 'Rimuovi i caratteri di controllo.'),
  ja: language(ja, 'この名前はすでに使われています。', 'パスワードが一致しません。', '制御文字を削除してください。'),
  nl: language(nl, 'Deze naam is al in gebruik.', 'De wachtwoorden moeten gelijk zijn.', 'Verwijder de stuurtekens.'),
  pt: language(pt, 'Este nome já está em uso.', 'As senhas devem ser iguais.', 'Remova os caracteres de controle.'),
  zh: language(zh, '该名称已被使用。', '两次输入的密码必须一致。', '请删除控制字符。'),
};

export function languageFor(tag: string): Language {
  return LANGUAGES[tag] ?? ENGLISH;
}
