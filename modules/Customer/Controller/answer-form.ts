import { InvalidFields } from 'Magento_Directory/Model/FieldReader';
import ServiceError from 'Vitrine_ServiceContract/Model/ServiceError';
import { type Request, Result } from 'vitrine';
import FormState, { type FormValues } from '../Model/FormState';

export const FORM_METHODS = ['GET', 'POST'];

/** Shows the page's form with `values`, or takes its post. A `ServiceError` shows it again, as it was filled in. */
export async function answerForm(request: Request, values: FormValues, submit: () => Promise<Result>): Promise<Result> {
  if (request.method !== 'POST') {
    request.registry.set('current_form', new FormState(values));
    return Result.page();
  }
  try {
    return await submit();
  } catch (thrown) {
    if (!(thrown instanceof ServiceError)) throw thrown;
    const errors = (thrown instanceof InvalidFields ? thrown.errors : [thrown]).map(
      ({ field, phrase, parameters }) => ({ field, text: request.translate(phrase, parameters) }),
    );
    request.registry.set('current_form', new FormState(Object.fromEntries(request.form), errors));
    return Result.page({ status: 422 });
  }
}

/** The posted fields of these names. One that is missing is empty. */
export const posted = <Name extends string>({ form }: Request, ...names: Name[]): Record<Name, string> =>
  Object.fromEntries(names.map((name) => [name, form.get(name) ?? ''])) as Record<Name, string>;

export function redirectWith(request: Request, route: string, success: string): Result {
  request.messages.add('success', success);
  return Result.redirect(request.store.url(route));
}
