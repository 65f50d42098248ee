import { type Part, type ProductData, type StoreValues, skuKey } from './data';

type Named = Part & ({ title: string } | { sku: string });

const nameOf = (part: Named): string => ('title' in part ? part.title : skuKey(part.sku));

/** Pairs each part with its counterpart, and the same for the parts inside it. */
type Pairing = <T extends Named>(parts: T[], others: T[], inner?: (part: T, other?: T) => void) => void;

function pairAll(values: StoreValues, others: StoreValues | undefined, pair: Pairing): void {
  pair(values.customOptions ?? [], others?.customOptions ?? [], (option, other) =>
    pair(option.values, other?.values ?? []),
  );
  pair(values.bundleOptions ?? [], others?.bundleOptions ?? [], (option, other) =>
    pair(option.selections, other?.selections ?? []),
  );
  pair(values.links ?? [], others?.links ?? []);
  pair(values.samples ?? [], others?.samples ?? []);
}

/** Carts refer to parts by id, so a part that comes without one takes that of its namesake in the stored product. */
export function assignPartIds(product: ProductData, stored?: ProductData): void {
  let lastId = stored?.lastPartId ?? 0;
  pairAll(product, stored, (parts, former, inner) => {
    const unclaimed = former.filter(({ id }) => !parts.some((part) => part.id === id));
    for (const part of parts) {
      if (part.id === undefined) {
        const index = unclaimed.findIndex((other) => nameOf(other) === nameOf(part));
        part.id = (index < 0 ? undefined : unclaimed.splice(index, 1)[0]?.id) ?? ++lastId;
      }
      inner?.(
        part,
        former.find(({ id }) => id === part.id),
      );
    }
  });
  if (lastId) product.lastPartId = lastId;

  // A store view's titles are translations, so its parts are told by their place.
  for (const view of Object.values(product.stores ?? {})) {
    pairAll(view, product, (parts, own, inner) => {
      for (const [index, part] of parts.entries()) {
        part.id ??= own[index]?.id ?? 0;
        inner?.(
          part,
          own.find(({ id }) => id === part.id),
        );
      }
    });
  }
}
