const MAX_FILES = 5000;

/** Wraps work on a file's text so that it is done again only when the text differs. Results must never be changed. */
export function keepingLastResults<T, Rest extends unknown[]>(
  work: (text: string, file: string, ...rest: Rest) => T,
): typeof work {
  const last = new Map<string, { readonly text: string; readonly result: T }>();
  return (text, file, ...rest) => {
    const known = last.get(file);
    if (known?.text === text) return known.result;
    const result = work(text, file, ...rest);
    if (last.size >= MAX_FILES) last.clear();
    last.set(file, { text, result });
    return result;
  };
}
