/** The keys under which a component's settings name a Knockout template. */
const TEMPLATE_KEY = /(template|tmpl)$/i;

/** The AMD id of a name for Knockout's `template` binding. */
export function templateId(name: string): string {
  if (name.endsWith('.html')) return `text!${name}`;
  return `text!${name.replace(/^ui\//, 'Magento_Ui/').replace('/', '/template/')}.html`;
}

/** The AMD ids that one setting of a UI component names, in layout XML or in a script. */
export function idsInSetting(key: string, value: string): string[] {
  if (key === 'component') return [value];
  return TEMPLATE_KEY.test(key) && value.includes('/') ? [templateId(value)] : [];
}
