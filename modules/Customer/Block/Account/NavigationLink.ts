import ThemeLink from 'Magento_Theme/Block/Html/Link';

/** An item of the account's navigation. It is also current on the pages whose handles start with `handle_prefix`. */
export default class NavigationLink extends ThemeLink {
  override isCurrent(): boolean {
    const prefix = String(this.getData('handle_prefix', ''));
    return super.isCurrent() || Boolean(prefix && this.request.action?.fullName.startsWith(prefix));
  }
}
