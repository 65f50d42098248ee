import { inject, Template } from 'vitrine';
import Items from '../Model/Items';

export default class Launcher extends Template {
  protected override template = 'Vitrine_Launcher::launcher.phtml';
  readonly items = inject(Items).getItems(this.request);
}
