import type { Role } from 'Magento_Authorization/Model/RoleRepository';
import type { Generated } from 'vitrine';

declare module 'vitrine' {
  interface Tables {
    admin_user: {
      user_id: Generated<number>;
      username: string;
      email: string;
      firstname: string;
      lastname: string;
      password_hash: string;
      is_active: number;
      role_id: number | null;
      failures: number;
      failures_end_at: number;
    };
    admin_user_token: { token_hash: string; user_id: number; purpose: string; expires_at: number };
  }
}

/** Where the signed-in user is in `request.registry`. */
export const CURRENT_USER = 'current_admin_user';

/** Someone who runs the shop. Ask `Acl.isAllowed(user.role, resource)` what they may do. */
export default interface User {
  readonly id: number;
  readonly username: string;
  readonly email: string;
  readonly firstname: string;
  readonly lastname: string;
  readonly isActive: boolean;
  readonly role?: Role;
}

/** A user to save. One without an id is new, and needs a password. */
export interface UserData extends Omit<User, 'id' | 'role'> {
  readonly id?: number;
  readonly roleId?: number;
  readonly password?: string;
}

export const usernameKey = (username: string): string => username.trim().normalize().toLowerCase();
