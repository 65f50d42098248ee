import { type Check, Rule } from '../rule';

export const templateSyntax: Check = {
  rules: [
    new Rule(
      'template/syntax',
      'error',
      'A template does not compile: an unclosed tag, an unknown filter, a value in an unquoted attribute.',
    ),
    new Rule('file/unreadable', 'error', 'A file cannot be opened.'),
  ],
  *run({ templates, sources }) {
    for (const { file } of templates.filter((template) => template.file.endsWith('.njk'))) {
      sources.outline(file);
      yield* sources.faultsOf(file);
    }
  },
};
