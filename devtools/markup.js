export const milliseconds = (ms) => `${ms.toFixed(ms < 10 ? 1 : 0)} ms`;

export const counted = (count, one, many = `${one}s`) => `${count} ${count === 1 ? one : many}`;

/** Builds the tools' markup from the templates in tools.html. Whatever is filled in stays text. */
export class Markup {
  constructor(root, editorUrl) {
    this.root = root;
    this.editorUrl = editorUrl;
  }

  /** Each slot takes text, nodes or a list of them. An empty one is removed, with its `data-optional` ancestor. */
  fill(name, slots = {}, data = {}) {
    const element = this.root.querySelector(`template#${name}`).content.firstElementChild.cloneNode(true);
    for (const slot of element.querySelectorAll('[data-slot]')) {
      const content = [slots[slot.dataset.slot]].flat().filter((part) => part || part === 0);
      if (content.length) slot.replaceChildren(...content);
      else (slot.closest('[data-optional]') ?? slot).remove();
    }
    Object.assign(element.dataset, data);
    return element;
  }

  /** A file's name, as a link that opens it in the editor. */
  place({ file, path, line, column }, isLink = true) {
    if (!file) return undefined;
    const nameStart = file.lastIndexOf('/') + 1;
    const name = [file.slice(nameStart), line, line && column].filter(Boolean).join(':');
    const folder = file
      .slice(0, nameStart)
      .split(/(?<=\/)/)
      .flatMap((part) => [part, document.createElement('wbr')]);
    const link = this.fill('place', { folder, name });
    const target = encodeURI(path.replace(/^\/?/, '/'));
    if (isLink && this.editorUrl)
      link.href = this.editorUrl.replace(/%(file|line)/g, (_, part) => (part === 'file' ? target : (line ?? 1)));
    return link;
  }

  problem(problem) {
    const { severity, code, message, remedy, excerpt, line } = problem;
    const lines = excerpt.map((row) => this.fill('excerpt-line', row, row.line === line ? { marked: '' } : {}));
    return this.fill('problem', { severity, code, message, remedy, lines, place: this.place(problem) }, { severity });
  }
}
