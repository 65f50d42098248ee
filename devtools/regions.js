const MARK = /^(?:vitrine:(\d+) ?(.*)|\/vitrine) $/;

/** What one element of the layout printed at one place in the page. */
class Region {
  elements = [];
  /** Only for loose text, which has no element to follow. */
  range;

  constructor(id, hint, start, end) {
    this.id = id;
    this.hint = hint;
    this.parent = start.parentNode;
    for (let node = start.nextSibling; node && node !== end; node = node.nextSibling) {
      if (node instanceof Element) this.elements.push(node);
      else if (node instanceof Text && node.data.trim()) this.range ??= new Range();
    }
    this.range?.setStartAfter(start);
    this.range?.setEndBefore(end);
  }

  /** In the viewport's coordinates; nothing if it takes up no room. */
  box() {
    const boxes = [...this.elements.flatMap(boxesOf), ...(this.range?.getClientRects() ?? [])].filter(hasSize);
    if (!boxes.length) return undefined;
    const [left, top] = ['left', 'top'].map((side) => Math.min(...boxes.map((box) => box[side])));
    const [right, bottom] = ['right', 'bottom'].map((side) => Math.max(...boxes.map((box) => box[side])));
    return new DOMRect(left, top, right - left, bottom - top);
  }

  holdsPoint(x, y) {
    return [...this.range.getClientRects()].some(
      (box) => x >= box.left && x <= box.right && y >= box.top && y <= box.bottom,
    );
  }
}

const hasSize = ({ width, height }) => width > 1 && height > 1;

/** An element with `display: contents`, or with only floating children, has its size in those. */
function boxesOf(element) {
  const own = element.getBoundingClientRect();
  return hasSize(own) ? own : [...element.children].flatMap(boxesOf);
}

function removeMark(comment) {
  const { parentNode, previousSibling, nextSibling } = comment;
  comment.remove();
  if (previousSibling instanceof Text && nextSibling instanceof Text) parentNode.normalize();
}

/** Reads the server's comments and takes them out, which leaves the DOM as it is in production. */
export function takeRegions() {
  const [all, open, marks] = [[], [], []];
  const owners = new WeakMap();
  const walker = document.createTreeWalker(document, NodeFilter.SHOW_COMMENT);
  while (walker.nextNode()) {
    const comment = walker.currentNode;
    const [isMark, id, hint] = MARK.exec(comment.data) ?? [];
    if (!isMark) continue;
    marks.push(comment);
    if (id) open.push([Number(id), hint, comment]);
    else if (open.length) all.push(new Region(...open.pop(), comment));
  }
  marks.forEach(removeMark);
  // Inner regions end first, and so come first.
  for (const region of all)
    for (const element of region.elements) if (!owners.has(element)) owners.set(element, region);

  const ownerOf = (element) => element && (owners.get(element) ?? ownerOf(element.parentElement));
  return {
    all,
    of: (id) => all.filter((region) => region.id === id),
    /** The innermost region that holds an element or, if a point is given, the element's loose text there. */
    at: (element, x, y) =>
      all.find((region) => region.range && region.parent === element && region.holdsPoint(x, y)) ?? ownerOf(element),
  };
}
