import type { Node } from 'nunjucks/src/nodes';
import { childrenOf, textOf } from './syntax-tree';

/** Where in the HTML a `{{ value }}` lands, which decides how it is escaped. */
export type Place = 'text' | 'tag' | 'unquoted' | 'url' | 'script' | 'singleQuotedScript' | 'doubleQuotedScript';

const URL_ATTRIBUTE = /^(href|src|action|formaction|poster|xlink:href)$/;
const SCRIPT_ATTRIBUTE = /^(on\w+|data-bind|data-mage-init|data-post|data-validate)$/;
const MARKUP_SCRIPT_TYPE = /type=["']?text\/(html|template|x-magento-template)/;

/** Follows a template's literal HTML just far enough to know what encloses the next value. */
class HtmlScanner {
  private state: 'text' | 'comment' | 'tag' | 'value' | 'script' = 'text';
  /** What has been read of the current tag, comment, value or script. */
  private seen = '';
  private tag = '';
  private attribute = '';
  private quote = '';

  read(html: string): void {
    for (const character of html.toLowerCase()) this.step(character);
  }

  get place(): Place {
    if (this.state === 'script') return 'script';
    if (this.state === 'tag') return /=(\s*|[^\s"']+)$/.test(this.seen) ? 'unquoted' : 'tag';
    if (this.state !== 'value') return 'text';
    if (SCRIPT_ATTRIBUTE.test(this.attribute)) return this.quote === "'" ? 'singleQuotedScript' : 'doubleQuotedScript';
    return URL_ATTRIBUTE.test(this.attribute) && !/[/?#:]/.test(this.seen) ? 'url' : 'text';
  }

  private step(character: string): void {
    this.seen += character;
    if (this.state === 'text') {
      if (this.seen.endsWith('<!--')) this.enter('comment');
      else if (/<[a-z]$/.test(this.seen.slice(-2))) [this.state, this.seen] = ['tag', character];
    } else if (this.state === 'tag') {
      this.stepInTag(character);
    } else if (this.state === 'value') {
      if (character === this.quote) [this.state, this.seen] = ['tag', `${this.tag + this.seen} `];
    } else if (this.seen.endsWith(this.state === 'script' ? '</script' : '-->')) {
      this.enter('text');
    }
  }

  private stepInTag(character: string): void {
    const attribute = /["']/.test(character) ? /([^\s=]*)\s*=\s*.$/.exec(this.seen)?.[1] : undefined;
    if (attribute !== undefined) {
      [this.tag, this.attribute, this.quote] = [this.seen, attribute, character];
      this.enter('value');
    } else if (character === '>') {
      this.enter(/^script\b/.test(this.seen) && !MARKUP_SCRIPT_TYPE.test(this.seen) ? 'script' : 'text');
    }
  }

  private enter(state: HtmlScanner['state']): void {
    [this.state, this.seen] = [state, ''];
  }
}

/** The place of every printed expression in a template. */
export function outputPlaces(root: Node): Map<Node, Place> {
  const places = new Map<Node, Place>();
  const visit = (node: Node, scanner: HtmlScanner): void => {
    for (const child of childrenOf(node)) {
      if (child.typename === 'TemplateData') scanner.read(textOf(child));
      else if (node.typename === 'Output') places.set(child, scanner.place);
      visit(child, child.typename === 'Macro' || child.typename === 'Set' ? new HtmlScanner() : scanner);
    }
  };
  visit(root, new HtmlScanner());
  return places;
}
