import { expect, it, vi } from 'vitest';
import { shopOf } from './shopper.js';

it('stops a visitor who guesses coupon codes, for a while', async () => {
  const rule = { name: 'Ten', simple_action: 'by_percent', discount_amount: 10, coupon_codes: ['TEN'] };
  const shop = await shopOf([{ sku: 'mug', price: '10' }], { rules: { cart_rules: [rule] } });
  const shopper = shop.shopper();
  await shopper.add('mug');
  const guess = async (code) => {
    const post = shopper.visitor.agent.post('/checkout/cart/couponPost').set('Origin', shop.url).accept('json');
    return (await post.type('form').send({ coupon_code: code })).body.messages[0].text;
  };

  expect(await guess('TEN')).toContain('You used');
  const answers = await Promise.all(Array.from({ length: 35 }, (_, n) => guess(`WRONG${n}`)));
  expect(answers.filter((text) => text.startsWith('Too many'))).toHaveLength(5);
  expect(await guess('TEN')).toContain('Too many');

  vi.useFakeTimers({ toFake: ['Date'], now: Date.now() + 16 * 60_000 });
  expect(await guess('TEN').finally(vi.useRealTimers)).toContain('You used');
});
