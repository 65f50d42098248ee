const LITERAL = String.raw`'(?:[^'\\\n]|\\[^])*'|"(?:[^"\\\n]|\\[^])*"|\x60(?:[^\x60\\$]|\\[^]|\$(?!\{))*\x60`;
const CALL = String.raw`(?:\$t|\.mage\.__|_\.i18n)\(`;
const BINDING = String.raw`i18n:|translate(?:\s+args)?="(?=\s*')`;
const PHRASE = new RegExp(String.raw`(?:${CALL}|${BINDING})\s*((?:${LITERAL})(?:\s*\+\s*(?:${LITERAL}))*)`, 'g');
const EACH_LITERAL = new RegExp(LITERAL, 'g');
const ESCAPES: Readonly<Record<string, string>> = { n: '\n', t: '\t', r: '\r', b: '\b', f: '\f', v: '\v', '\n': '' };

function literalText(literal: string): string {
  return literal
    .slice(1, -1)
    .replace(/\\(?:u([\da-f]{4})|x([\da-f]{2})|(.))/gis, (_, unit?: string, byte?: string, character?: string) =>
      character ? (ESCAPES[character] ?? character) : String.fromCharCode(Number.parseInt(unit ?? byte ?? '', 16)),
    );
}

/** The phrases that a script or a Knockout template translates. Literals joined by `+` count as one. */
export function scriptPhrases(text: string): string[] {
  return [...text.matchAll(PHRASE)].map(([, sum = '']) => (sum.match(EACH_LITERAL) ?? []).map(literalText).join(''));
}
