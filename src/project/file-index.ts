import { type Dirent, readdirSync, statSync } from 'node:fs';
import { basename, dirname, join, sep } from 'node:path';

type Listing = ReadonlyMap<string, 'file' | 'folder'>;

const NOTHING: Listing = new Map();
// Ends a walk through a link that leads back to its own folder.
const MAX_DEPTH = 16;

function kindOf(folder: string, entry: Dirent): 'file' | 'folder' | undefined {
  const target = entry.isSymbolicLink() ? statSync(join(folder, entry.name), { throwIfNoEntry: false }) : entry;
  if (target?.isDirectory()) return 'folder';
  return target?.isFile() ? 'file' : undefined;
}

function readListing(folder: string): Listing {
  if (!statSync(folder, { throwIfNoEntry: false })?.isDirectory()) return NOTHING;
  const listing = new Map<string, 'file' | 'folder'>();
  const entries = readdirSync(folder, { withFileTypes: true }).sort((a, b) => (a.name < b.name ? -1 : 1));
  for (const entry of entries) {
    // macOS leaves "._name" beside each file on foreign disks and in archives.
    const kind = entry.name.startsWith('._') ? undefined : kindOf(folder, entry);
    if (kind) listing.set(entry.name, kind);
  }
  return listing;
}

/**
 * Folder listings, each read once and in byte order. Names below the roots match by exact letter case on every
 * system, so that a project that works on a laptop works on the server.
 */
export class FileIndex {
  private readonly listings = new Map<string, Listing>();

  constructor(private readonly roots: readonly string[]) {}

  isFile(path: string): boolean {
    return this.listing(dirname(path)).get(basename(path)) === 'file';
  }

  isFolder(path: string): boolean {
    return this.listing(path) !== NOTHING;
  }

  /** The names of the files directly in `folder`; none if it is absent. */
  files(folder: string): string[] {
    return this.names(folder, 'file');
  }

  folders(folder: string): string[] {
    return this.names(folder, 'folder');
  }

  /** The paths of all files below `folder`, relative to it. Hidden folders and node_modules are left out. */
  filesBelow(folder: string, depth = MAX_DEPTH): string[] {
    const folders = depth ? this.folders(folder).filter((name) => !/^(\.|node_modules$)/.test(name)) : [];
    return [
      ...this.files(folder),
      ...folders.flatMap((name) => this.filesBelow(join(folder, name), depth - 1).map((path) => `${name}/${path}`)),
    ];
  }

  /** An index that reads anew the folders above these files, and keeps the rest. */
  renewed(changedFiles: readonly string[]): FileIndex {
    const index = new FileIndex(this.roots);
    const isAffected = (folder: string): boolean => changedFiles.some((file) => file.startsWith(folder + sep));
    for (const [folder, listing] of this.listings) if (!isAffected(folder)) index.listings.set(folder, listing);
    return index;
  }

  private names(folder: string, kind: 'file' | 'folder'): string[] {
    const listing = this.listing(folder);
    return [...listing.keys()].filter((name) => listing.get(name) === kind);
  }

  // Only folders that exist are remembered, so requests for made-up paths cannot grow the index.
  private listing(folder: string): Listing {
    let listing = this.listings.get(folder);
    if (listing) return listing;
    const isBelowRoot = !this.roots.includes(folder) && this.roots.some((root) => folder.startsWith(join(root, '/')));
    if (isBelowRoot && this.listing(dirname(folder)).get(basename(folder)) !== 'folder') return NOTHING;
    listing = readListing(folder);
    if (listing !== NOTHING) this.listings.set(folder, listing);
    return listing;
  }
}
