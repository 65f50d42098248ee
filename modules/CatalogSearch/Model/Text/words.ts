const MAX_WORD_LENGTH = 64;

/** The letters that Unicode does not take apart into a plain one and an accent. */
const PLAIN: Readonly<Record<string, string>> = { ß: 'ss', æ: 'ae', œ: 'oe', ø: 'o', ł: 'l', đ: 'd', ı: 'i', ς: 'σ' };

/** A run of letters and digits, or one character of a script that has no spaces. */
const WORD =
  /[\p{sc=Han}\p{sc=Hiragana}\p{sc=Katakana}]|(?:(?![\p{sc=Han}\p{sc=Hiragana}\p{sc=Katakana}])[\p{L}\p{N}])+/gu;

/** Without case, accents, apostrophes and trade marks. */
function fold(text: string): string {
  const plain = /[^ -~\s]/.test(text)
    ? text
        .replace(/[™℠]/g, ' ')
        .replace(/[’´]/g, "'")
        .normalize('NFKD')
        .toLowerCase()
        .replace(/[\p{M}\p{Cf}]/gu, '')
        .replace(/[ßæœøłđıς]/g, (letter) => PLAIN[letter] ?? letter)
    : text.toLowerCase();
  return plain.replaceAll("'", '');
}

/** @example wordsOf('Men’s Café-Mug') // ['mens', 'cafe', 'mug'] */
export function wordsOf(text: string): string[] {
  const folded = fold(text);
  const words = folded.match(/[^ -~\s]/.test(folded) ? WORD : /[a-z0-9]+/g) ?? [];
  return words.map((word) => (word.length > MAX_WORD_LENGTH ? word.slice(0, MAX_WORD_LENGTH).toWellFormed() : word));
}
