import { expect, it } from 'vitest';
import { csv, openCatalog, simple } from '../catalog/support.js';

it('warns once of each tax class that does not exist, and imports its products', async () => {
  const shop = await openCatalog();
  const classes = [
    'Taxable Goods',
    'taxable goods',
    'None',
    '0',
    '2',
    '',
    'Taxable Good',
    'Taxable Good',
    'Retail Customer',
  ];
  await shop.load(csv(...classes.map((name, index) => simple(`P${index}`, { tax_class_name: name }))));
  expect(shop.warnings).toEqual([
    expect.stringMatching(/Row 8, column "tax_class_name": There is no tax class "Taxable Good"/),
    expect.stringContaining('"Retail Customer"'),
  ]);
  expect((await shop.product('P6')).taxClass).toBe('Taxable Good');
});
