import type Quote from 'Magento_Quote/Model/Quote';

export const STEP_ROUTES = {
  address: 'checkout',
  shipping: 'checkout/onepage/shipping',
  payment: 'checkout/onepage/payment',
  review: 'checkout/onepage/review',
} as const;

export type Step = keyof typeof STEP_ROUTES;

export const stepsOf = ({ isVirtual }: Quote): Step[] =>
  isVirtual ? ['address', 'payment', 'review'] : ['address', 'shipping', 'payment', 'review'];
