import { isUtf8 } from 'node:buffer';
import { dictionaryFiles, loadDictionary } from '../../project/dictionary';
import type { Fallback } from '../../project/fallback';
import type { Asset } from '../plan/assets';
import type { SourceFile } from '../plan/web-folder';
import type { Content } from './content';
import { scriptPhrases } from './script-phrases';
import type { SourceReader } from './source-reader';
import type { Step } from './step';

function textOf(source: SourceFile, reader: SourceReader): string {
  const bytes = reader.content(source).bytes();
  try {
    return isUtf8(bytes) && bytes[1] ? bytes.toString() : reader.text(source);
  } catch {
    // A library with one stray byte is still published, so its phrases still count.
    return bytes.toString();
  }
}

/** The phrases in a package's scripts and Knockout templates, as a sorted JSON array. Locales mostly share it. */
export function phrasesStep(assets: Iterable<Asset>, reader: SourceReader): Step {
  const sources = [...assets].flatMap((asset) =>
    'source' in asset && /\.(js|html)$/.test(asset.path) ? asset.source : [],
  );
  const run = async () => {
    const phrases = new Set(sources.flatMap((source) => scriptPhrases(textOf(source, reader))));
    return { '': JSON.stringify([...phrases].sort()) };
  };
  return { name: 'phrases', inputs: sources.map((source) => reader.content(source).hash).sort(), run };
}

export function translationStep(fallback: Fallback, locale: string, phrases: Content, reader: SourceReader): Step {
  const csvs = dictionaryFiles(fallback, locale).map((file) => reader.content({ file }));
  const run = async () => {
    const dictionary = loadDictionary(fallback, locale);
    // Reading again refuses a file that changed since it was hashed, which would poison the cache.
    for (const csv of csvs) csv.bytes();
    // Written by hand, as an object would put keys such as "10" first.
    const pairs = (JSON.parse(phrases.bytes().toString()) as string[]).flatMap((phrase) => {
      const translation = dictionary.get(phrase.normalize());
      return translation ? `${JSON.stringify(phrase)}:${JSON.stringify(translation)}` : [];
    });
    return { '': pairs.length ? `{${pairs.join(',')}}` : '[]' };
  };
  return { name: 'js-translation', inputs: [phrases.hash, csvs.map(({ hash }) => hash)], run };
}
