// Controls, format characters (bidi overrides, zero-width), line separators, lone surrogates.
const UNSAFE = /[\p{Cc}\p{Cf}\p{Zl}\p{Zp}\p{Cs}]/gu;

/** Hostile text as one harmless line: what could act or hide is spelt out, like `<U+202E>`. */
export function plainText(text: string): string {
  return text.replace(UNSAFE, (character) => {
    const code = (character.codePointAt(0) ?? 0).toString(16).toUpperCase();
    return `<U+${code.padStart(4, '0')}>`;
  });
}

/** JSON that parses to the same value and holds nothing that a terminal would act on. */
export function plainJson(value: unknown): string {
  const escape = (unit: string) => `\\u${unit.charCodeAt(0).toString(16).padStart(4, '0')}`;
  // JSON has escaped the controls in ASCII, apart from DEL, and those that are left are its layout.
  return JSON.stringify(value, null, 2).replace(/[\x7f-\uffff]+/g, (text) =>
    text.replace(UNSAFE, (character) => character.split('').map(escape).join('')),
  );
}
