/** One level of a running template's variables. It has the interface that Nunjucks's compiled code expects. */
export class Frame {
  topLevel = false;
  private variables?: Map<string, unknown>;

  constructor(
    readonly parent?: Frame,
    private readonly isolatesWrites = false,
  ) {}

  set(name: string, value: unknown, inOwningFrame = false): void {
    const frame = (inOwningFrame && this.ownerOf(name, true)) || this;
    frame.variables ??= new Map();
    frame.variables.set(name, value);
  }

  /** The frame that holds `name`, even if its value is undefined. */
  ownerOf(name: string, forWriting = false): Frame | undefined {
    for (let frame: Frame | undefined = this; frame; frame = frame.parent) {
      if (frame.variables?.has(name)) return frame;
      if (forWriting && frame.isolatesWrites) break;
    }
    return undefined;
  }

  get(name: string): unknown {
    return this.variables?.get(name);
  }

  push(isolatesWrites = false): Frame {
    return new Frame(this, isolatesWrites);
  }

  pop(): Frame | undefined {
    return this.parent;
  }
}
