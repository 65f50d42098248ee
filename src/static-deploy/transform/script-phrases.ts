const LITERAL = String.raw`'(?:[^'\\\n]|\\[^])*'|"(?:[^"\\\n]|\\[^])*"|\x60(?:[^\x60\\$]|\\[^]|\$(?!\{))*\x60`;
const CALL = String.raw`(?:\$t|\.mage\.__|_\.i18n)\(`;
const BINDING = String.raw`i18n:|translate(?:\s+args)?="(?=\s*')`;
const SUM = String.raw`(?:${LITERAL})(?:\s*\+\s*(?:${LITERAL}))*`;
const EACH_LITERAL = new RegExp(LITERAL, 'g');
const ESCAPES: Readonly<Record<string, string>> = { n: '\n', t: '\t', r: '\r', b: '\b', f: '\f', v: '\v', '\n': '' };

function literalText(literal: string): string {
  return literal
    .slice(1, -1)
    .replace(/\\(?:u([\da-f]{4})|x([\da-f]{2})|(.))/gis, (_, unit?: string, byte?: string, character?: string) =>
      character ? (ESCAPES[character] ?? character) : String.fromCharCode(Number.parseInt(unit ?? byte ?? '', 16)),
    );
}

/** The string that follows each match of the pattern `opening`. Literals joined by `+` count as one. */
export function stringsAfter(opening: string, script: string): { text: string; offset: number }[] {
  return [...script.matchAll(new RegExp(String.raw`(?:${opening})\s*(${SUM})`, 'g'))].map(({ 1: sum = '', index }) => ({
    text: (sum.match(EACH_LITERAL) ?? []).map(literalText).join(''),
    offset: index,
  }));
}

/** What stands before a phrase that a script or a Knockout template translates. */
export const PHRASE_OPENING = `${CALL}|${BINDING}`;

export const scriptPhrases = (script: string): string[] => stringsAfter(PHRASE_OPENING, script).map(({ text }) => text);
