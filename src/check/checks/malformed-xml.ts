import { type Check, engineCheck, Rule } from '../rule';

const inLayouts = engineCheck(
  new Rule('xml/malformed', 'error', 'The XML is not well-formed. A layout file is then skipped as a whole.'),
  new Rule('xml/too-large', 'error', 'An XML file holds more than 4 MB.'),
  new Rule('xml/too-deep', 'error', 'XML elements nest deeper than 128 levels.'),
  new Rule('file/mixed-encoding', 'error', 'A UTF-8 file holds a character in another encoding.'),
  new Rule('layout/unreadable', 'error', 'A layout file cannot be opened.'),
);

export const malformedXml: Check = {
  rules: inLayouts.rules,
  *run(scope) {
    const { wiringFiles, sources } = scope;
    yield* inLayouts.run(scope);
    for (const file of wiringFiles) if (!sources.xml(file)) yield* sources.faultsOf(file);
  },
};
