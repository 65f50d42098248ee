import type { Html } from '../html';
import { Text } from './text';

/** Prints its children and nothing else. */
export class ListText extends Text {
  protected override render(): Html {
    return this.getChildHtml();
  }
}
