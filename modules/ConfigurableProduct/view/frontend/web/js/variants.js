/** Answers questions about a `jsonConfig`. A selection is an object of option ids by attribute id. */
define(() => (config) => {
  /** Stands for the product itself among its variants' ids. */
  const WHOLE = 0;
  const axes = Object.values(config.attributes);
  const salable = new Set(axes.flatMap(({ options }) => options.flatMap(({ products }) => products)));
  const picturesOf = (id) => config.picturesOf[id].map((position) => config.pictures[position]);
  // For extensions, which read Magento's key.
  config.images ??= Object.fromEntries(Object.keys(config.index).map((id) => [id, picturesOf(id)]));

  const fitting = (selection) =>
    Object.keys(config.index).filter((id) =>
      Object.entries(selection).every(([axis, option]) => String(config.index[id][axis]) === String(option)),
    );

  return {
    picturesOf,

    /** Whether a variant with this option can be bought, given what is chosen on the other axes. */
    isAvailable: (selection, axis, option) => fitting({ ...selection, [axis]: option }).some((id) => salable.has(id)),

    /** The server's `chosenVariants` does the same, so that a page opens as its scripts would leave it. */
    choose(selection) {
      const all = fitting(selection);
      const inStock = all.filter((id) => salable.has(id));
      const candidates = inStock.length ? inStock : all;
      const isComplete = axes.every(({ id }) => selection[id]);
      const isNarrowed = isComplete || axes.some(({ id, options }) => selection[id] && options.length > 1);
      return {
        selection,
        candidates,
        isComplete,
        id: isComplete ? candidates[0] : undefined,
        exists: all.length > 0,
        isSalable: config.isSalable && inStock.length > 0,
        /** The id of a candidate if all agree on something, and otherwise that of the whole product. */
        shownFor: (keyOf) => (isNarrowed && new Set(candidates.map(keyOf)).size === 1 ? candidates[0] : WHOLE),
      };
    },
  };
});
