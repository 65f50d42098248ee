import Big from 'big.js';
import { isComposite, type ProductData } from './data';
import { childOf, type ProductNode } from './graph';
import type { Stock } from './parts';

export function stockOf(product: ProductData): Stock {
  const { qty, outOfStockQty = '0', minCartQty, maxCartQty, qtyIncrement, isQtyDecimal = false } = product;
  const limits = { isQtyDecimal, minCartQty, maxCartQty, qtyIncrement };
  if (product.managesStock === false) return { isInStock: true, ...limits };
  if (product.isInStock === false) return { isInStock: false, availableQty: '0', ...limits };
  if (qty === undefined || product.backorders || isComposite(product.type)) return { isInStock: true, ...limits };
  const available = new Big(qty).minus(outOfStockQty);
  return { isInStock: available.gt(0), availableQty: available.gt(0) ? available.toFixed() : '0', ...limits };
}

export function isSalable(node: ProductNode): boolean {
  const { data } = node;
  if (!node.isActive || !stockOf(data).isInStock) return false;
  if (!isComposite(data.type)) return true;
  const isOffered = ({ sku }: { sku: string }): boolean => {
    const child = childOf(node, sku);
    return child !== undefined && isSalable(child);
  };
  const needed = data.type === 'bundle' ? (data.bundleOptions ?? []).filter((option) => option.isRequired) : [];
  return [...node.children.values()].some(isSalable) && needed.every((option) => option.selections.some(isOffered));
}
