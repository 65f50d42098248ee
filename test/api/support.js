import { XSI } from '../support/framework.js';
import { moduleFiles } from '../support/project.js';

export const PASSWORD = 'a long enough password';

/** Makes scrypt quick, for tests that sign in often. */
export const CHEAP_HASHES = moduleFiles('Test_Hashes', {
  'etc/di.xml': `<config ${XSI}><type name="Magento\\Framework\\Encryption\\PasswordHasher"><arguments>
    <argument name="cost" xsi:type="number">4</argument></arguments></type></config>`,
});
