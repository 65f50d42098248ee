/** find(items, query) gives those that hold every word, in any case and with or without accents, the best first. */
define([], () => {
  const fold = (text) => text.normalize('NFD').replace(/\p{M}/gu, '').toLowerCase();
  const holds = (text, words) => words.every((word) => fold(text).includes(word));

  function match(item, words) {
    if (!holds(item.label, words)) {
      const keyword = item.keywords.find((one) => holds(`${item.label} ${one}`, words));
      return keyword ? { ...item, keyword, rank: 3 } : [];
    }
    const ownName = fold(item.label.split(' - ').at(-1));
    if (ownName.startsWith(words.join(' '))) return { ...item, rank: 0 };
    return { ...item, rank: holds(ownName, words) ? 1 : 2 };
  }

  return (items, query) => {
    const words = fold(query).split(/\s+/).filter(Boolean);
    return items.flatMap((item) => match(item, words)).sort((a, b) => a.rank - b.rank);
  };
});
