/** A run of letters and digits, with the punctuation and spaces on each side. */
export interface Word {
  /** In lower case. */
  text: string;
  /** It started with a capital or a digit, as names and key IDs do. */
  capital: boolean;
  before: string;
  after: string;
}

const LOOK_ALIKES = 'аαеоοрсухіјѕтτкмΑАВСЕНΗКМОΟРТΤХ';
const LATIN_TWINS = 'aaeoopcyxijsttkmAABCEHHKMOOPTTX';
// eslint-disable-next-line no-control-regex
const TERMINAL_COLOUR = /\u001b\[[\d;]{0,20}m/g;
const NOT_ASCII = /[^ -~]/;

function latinise(word: string): string {
  const latin = word.replace(/./g, (letter) => LATIN_TWINS[LOOK_ALIKES.indexOf(letter)] ?? letter);
  // A word that is really Cyrillic or Greek stays so.
  return /^(?:at|dot)$/i.test(latin) || /[a-z]/i.test(word) ? latin : word;
}

/** Undoes disguises that change characters but not their look. */
export function foldCharacters(text: string): string {
  if (!NOT_ASCII.test(text)) return text;
  return text
    .replace(TERMINAL_COLOUR, '')
    .replace(/\ufe0f|[\u00ad\u200b-\u200f\u202a-\u202e\u2060-\u2069\ufeff]/g, '')
    .normalize('NFKC')
    .replace(/\s/g, ' ')
    .replace(/[a-z\u0370-\u04ff]+/gi, latinise)
    .replace(/📧|✉|🐌|🌀|🅰/g, '(@)')
    .replace(/[。·•∙●⚫⏺]|🔴|🔵/gu, '(.)');
}

const WORD = /([a-zA-Z0-9\u00c0-\u024f\u0370-\u052f]+)/;

export function splitWords(text: string): Word[] {
  const pieces = text.split(WORD);
  const words: Word[] = [];
  for (let index = 1; index < pieces.length; index += 2) {
    const written = pieces[index] ?? '';
    words.push({
      text: written.toLowerCase(),
      capital: written.charAt(0) <= 'Z',
      before: pieces[index - 1] ?? '',
      after: pieces[index + 1] ?? '',
    });
  }
  return words;
}

export const isSpace = (gap: string) => gap !== '' && gap.trim() === '';
