import { join } from 'node:path';
import type { Request, Response } from 'express';
import type { Project } from '../../project/project';
import { type Release, releaseName, staticFolderOf } from '../../static-deploy/publish/manifest';
import type { StaticFiles, StaticFilesOptions } from './contract';
import { LiveReleases } from './live-releases';
import { describeFile, sendPlain, staticHandler } from './static-request';

const IMMUTABLE = 'public, max-age=31536000, immutable';
const ENCODINGS = [
  ['br', '.br'],
  ['gzip', '.gz'],
] as const;

/** The path of the smallest form of a file that the browser takes. */
function negotiate(release: Release, path: string, request: Request, response: Response): string {
  const available = ENCODINGS.filter(([, suffix]) => release.files.has(path + suffix));
  if (available.length) response.vary('Accept-Encoding');
  const [encoding, suffix = ''] = available.find(([name]) => request.acceptsEncodings(name)) ?? [];
  if (encoding) response.set('Content-Encoding', encoding);
  return path + suffix;
}

/** Resolves to false if the file has gone, as when its release was pruned a moment ago. */
function sendFile(response: Response, root: string, path: string): Promise<boolean> {
  return new Promise((done, reject) => {
    const options = { root, etag: false, lastModified: false, cacheControl: false };
    response.sendFile(path, options, (cause?: NodeJS.ErrnoException & { status?: number }) => {
      if (!cause || response.headersSent || cause.code === 'ECONNABORTED') return done(true);
      if (cause.status === 404) return done(false);
      if (!cause.status || cause.status >= 500) return reject(cause);
      sendPlain(response, cause.status, cause.message);
      done(true);
    });
  });
}

export function deployedFiles(project: Project, options: StaticFilesOptions): StaticFiles {
  const folder = staticFolderOf(project.root);
  const releases = new LiveReleases(folder, options);

  const handler = staticHandler(async ({ version, path }, request, response) => {
    const live = releases.live();
    const release = version === undefined ? live : releases.find(version);
    if (!release?.files.has(path)) return false;
    const sent = negotiate(release, path, request, response);
    describeFile(response, path, release.files.get(sent)?.hash ?? '', version === undefined ? 'no-cache' : IMMUTABLE);
    return sendFile(response, join(folder, releaseName(release.version)), sent);
  });

  const integrity = (path: string, version?: string): string | undefined => {
    const hash = (version === undefined ? releases.latest : releases.find(version))?.files.get(path)?.hash;
    return hash && `sha256-${hash}`;
  };
  return { handler, version: () => releases.live().version, integrity, close: () => undefined };
}
