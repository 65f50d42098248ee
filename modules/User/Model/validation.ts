import ServiceError from 'Vitrine_ServiceContract/Model/ServiceError';
import { type UserData, usernameKey } from './User';

const PASSWORD_LENGTH = { min: 12, max: 256 };

/** Throws for the first field that cannot be saved. */
export function validateUser(user: UserData): void {
  const { password } = user;
  if (!/^[^\s\p{Cc}]{1,40}$/u.test(usernameKey(user.username)))
    throw new ServiceError('input', 'A user name has 1 to 40 characters and no spaces.', {}, 'username');
  if (!/^[^\s@\p{Cc}]{1,64}@[^\s@\p{Cc}]{1,190}$/u.test(user.email.trim()))
    throw new ServiceError('input', 'Enter an email address such as name@example.com.', {}, 'email');
  for (const field of ['firstname', 'lastname'] as const)
    if (!/^\P{Cc}{0,64}$/u.test(user[field]))
      throw new ServiceError('input', 'A name is one line of at most 64 characters.', {}, field);
  if (password === undefined && user.id !== undefined) return;
  if (!password || password.length < PASSWORD_LENGTH.min || password.length > PASSWORD_LENGTH.max)
    throw new ServiceError('input', 'A password has %min to %max characters.', PASSWORD_LENGTH, 'password');
  if ([user.username, user.email].some((name) => usernameKey(name) === usernameKey(password)))
    throw new ServiceError('input', 'The password may not be the user name or email address.', {}, 'password');
}
