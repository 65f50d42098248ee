import { isMinifiedLibrary } from '../../project/browser-libraries';
import type { Part } from '../transform/join-scripts';
import type { PackageBuilder } from '../transform/package-builder';
import type { StepRunner } from '../transform/step-runner';
import type { AmdConfig } from './amd-config';
import { companionsOf, normalizeId, pathOfId } from './amd-ids';
import { idsInMarkup } from './scan-markup';
import { type ScriptFacts, scanStep } from './scan-script';

interface GraphNode {
  /** None if the file has to load by itself. */
  readonly part?: Required<Part>;
  readonly needs: readonly string[];
}

const NOTHING: GraphNode = { needs: [] };
// True of jQuery and Knockout, which would take longer to parse than all the rest.
const STANDALONE: ScriptFacts = { ids: [], isMovable: true };

/** A theme's AMD modules and what each needs, read as they are asked for. */
export class ModuleGraph {
  private readonly nodes = new Map<string, Promise<GraphNode>>();

  constructor(
    private readonly builder: PackageBuilder,
    private readonly runner: StepRunner,
    private readonly config: AmdConfig,
    private readonly takesTemplates: boolean,
  ) {}

  /** The files that these ids bring along, by path. */
  async filesFor(requests: readonly string[]): Promise<Map<string, Part>> {
    const seen = new Set<string>();
    const parts: Required<Part>[] = [];
    const visit = async (id: string): Promise<void> => {
      if (seen.has(id)) return;
      seen.add(id);
      const node = this.nodes.get(id) ?? this.read(id);
      this.nodes.set(id, node);
      const { part, needs } = await node;
      if (part) parts.push(part);
      await Promise.all(needs.map(visit));
    };
    await Promise.all(this.normalize(requests).map(visit));
    return new Map(parts.sort((a, b) => (a.path < b.path ? -1 : 1)).map((part) => [part.path, part]));
  }

  /** Of a plugin other than `text!`, only the plugin itself is known. */
  private normalize(requests: readonly string[], parent?: string): string[] {
    return requests.map((request) => {
      const [name = '', resource] = request.split('!');
      const id = normalizeId(this.config, name, parent);
      return id === 'text' && resource ? `text!${normalizeId(this.config, resource, parent)}` : id;
    });
  }

  private read(id: string): Promise<GraphNode> {
    return id.startsWith('text!') ? this.readText(id.slice('text!'.length)) : this.readScript(id);
  }

  private async readScript(id: string): Promise<GraphNode> {
    const asset = this.builder.assets.get(`${pathOfId(this.config, id)}.js`);
    if (!asset || !('source' in asset)) return NOTHING;
    const outputs = await this.builder.uncompressed(asset);
    const facts: ScriptFacts = isMinifiedLibrary(asset.source.file)
      ? STANDALONE
      : JSON.parse((await this.runner.run(scanStep(outputs[''])))[''].bytes().toString());
    const needs = this.normalize([...facts.ids, ...companionsOf(this.config, id)], id);
    return { part: facts.isMovable ? { path: asset.path, outputs } : undefined, needs };
  }

  private async readText(name: string): Promise<GraphNode> {
    const [, stem = '', extension = ''] = /^(.*?)(\.\w+)?$/.exec(name) ?? [];
    const asset = this.builder.assets.get(pathOfId(this.config, stem) + extension);
    if (!asset) return NOTHING;
    if (!('source' in asset) || !this.takesTemplates || extension === '.js') return { needs: ['text'] };
    const outputs = await this.builder.uncompressed(asset);
    const needs = this.normalize(['text', ...idsInMarkup(outputs[''].bytes().toString())]);
    return { part: { path: asset.path, outputs }, needs };
  }
}
