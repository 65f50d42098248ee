import FieldReader, { emailKey } from 'Magento_Directory/Model/FieldReader';
import type { Store } from 'vitrine';
import type { CustomerData } from './Customer';

const MAX_PASSWORD_LENGTH = 256;

export const minPasswordLength = (store: Store): number =>
  Number(store.config('customer/password/minimum_password_length')) || 8;

/** The name and email address as they are stored, or `InvalidFields`. */
export function validateCustomer(store: Store, { email, firstname, lastname, password }: CustomerData) {
  const given: Record<string, string> = { email, firstname, lastname };
  const fields = new FieldReader((name) => given[name]);
  const values = {
    firstname: fields.required('firstname', 'Enter a first name.'),
    lastname: fields.required('lastname', 'Enter a last name.'),
    email: fields.email('email'),
  };
  const length = { min: minPasswordLength(store), max: MAX_PASSWORD_LENGTH };
  if (password !== undefined) {
    if (password.length < length.min || password.length > length.max)
      fields.refuse('password', 'A password has %min to %max characters.', length);
    if (emailKey(password) === values.email) fields.refuse('password', 'The password may not be the email address.');
  }
  fields.finish();
  return values;
}
