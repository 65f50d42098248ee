/** Why a cart cannot do what was asked, in words for the shopper. `phrase` is translated where it is shown. */
export default class CartError extends Error {
  readonly args: readonly string[];

  constructor(
    readonly phrase: string,
    ...args: string[]
  ) {
    super(phrase.replace(/%(\d)/g, (_, position) => args[position - 1] ?? ''));
    this.args = args;
  }
}
