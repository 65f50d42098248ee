import type { Option } from 'Vitrine_ServiceContract/Model/admin';
import { inject, type Request, StoreManager } from 'vitrine';
import Numbering from '../../Api/Numbering';

export default class Options {
  private readonly stores = inject(StoreManager);
  private readonly numbering = inject(Numbering);

  types(request: Request): Option[] {
    return [
      { value: 'simple', label: request.translate('Simple') },
      { value: 'virtual', label: request.translate('Virtual') },
      { value: 'downloadable', label: request.translate('Downloadable') },
      { value: 'configurable', label: request.translate('Configurable') },
      { value: 'grouped', label: request.translate('Grouped') },
      { value: 'bundle', label: request.translate('Bundle') },
    ];
  }

  visibilities(request: Request): Option[] {
    return [
      { value: 'both', label: request.translate('Catalog and search') },
      { value: 'catalog', label: request.translate('Catalog only') },
      { value: 'search', label: request.translate('Search only') },
      { value: 'none', label: request.translate('Not by itself') },
    ];
  }

  websites(): Option[] {
    return [...new Set(this.stores.all.map(({ website }) => website))].map((code) => {
      const names = this.stores.all.filter(({ website }) => website === code).map(({ name }) => name);
      return { value: code, label: `${code} (${names.join(', ')})` };
    });
  }

  async taxClasses(request: Request): Promise<Option[]> {
    const classes = (await this.numbering.getTaxClasses(request)).map(([, name]) => ({ value: name, label: name }));
    return [{ value: '', label: request.translate('The shop’s default') }, ...classes];
  }
}
