/** CSS knows these names too, but its colours are too loud, and its brown is red. */
const COLORS = new Map(
  Object.entries({
    beige: '#e3d5b8',
    black: '#1c1c1c',
    blue: '#2f62b5',
    brown: '#7a5033',
    gold: '#c9a33f',
    gray: '#8e8e90',
    green: '#3f8a55',
    grey: '#8e8e90',
    lavender: '#c3b1e1',
    navy: '#1f2c52',
    olive: '#727a48',
    orange: '#e8802f',
    pink: '#eb9bb5',
    purple: '#7a4ba0',
    red: '#c9302c',
    silver: '#c6c8cb',
    teal: '#23808a',
    white: '#ffffff',
    yellow: '#f0cf45',
  }),
);

/** A swatch for a colour that declares none, if it has a common English name. */
export const namedColor = (code: string, value: string): string | undefined =>
  /^colou?r$/.test(code) ? COLORS.get(value.toLowerCase()) : undefined;
