import type Product from 'Magento_Catalog/Model/Product';
import type { BuyRequest } from 'Magento_Quote/Model/CartEditor';
import { type Choices, choicesIn } from 'Magento_Quote/Model/ChoiceForm';
import { parseQuantity } from 'Magento_Quote/Model/quantity';
import type { Request } from 'vitrine';

/** A line that the product form is to show. */
export interface EditedLine {
  readonly id: number;
  readonly choices: Choices;
}

export const EDITED_LINE = 'edited_cart_line';

export const editedLine = (request: Request): EditedLine | undefined =>
  request.registry.get(EDITED_LINE) as EditedLine | undefined;

/** What the posted product form asks for. */
export function buyRequestOf(request: Request, product: Product): BuyRequest {
  const qty = request.param('qty')?.trim();
  return { product, choices: choicesIn(request.form), qty: qty ? parseQuantity(qty, request.store) : undefined };
}

/** What the product form starts with: the post that failed, the address's choices, or the line being edited. */
export function choicesToShow(request: Request): Choices | undefined {
  return request.once(choicesToShow, () => {
    const given = choicesIn(request.method === 'POST' ? request.form : request.query);
    return Object.keys(given).length ? given : editedLine(request)?.choices;
  });
}
