import { choicesIn } from 'Magento_Quote/Model/ChoiceForm';
import { type Request, Result } from 'vitrine';

// Well within what proxies and this server take in an address.
const MAX_QUERY_LENGTH = 2000;
const MAX_QUERY_FIELDS = 90;

/** Shows the product form again with what was posted: in its address if that fits, and otherwise in place. */
export function backToForm(request: Request, url: string, inPlace: Result): Result {
  const fields = Object.entries(choicesIn(request.form)).flatMap(([name, values]) =>
    values.filter(Boolean).map((value): [string, string] => [name, value]),
  );
  const query = String(new URLSearchParams(fields));
  if (query.length > MAX_QUERY_LENGTH || fields.length > MAX_QUERY_FIELDS) return inPlace;
  return Result.redirect(query ? `${url}?${query}` : url);
}
