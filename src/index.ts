// The public API: everything that a module may import from "vitrine". docs/api.md describes it.
/// <reference types="node" preserve="true" />

export { type Generated, type Insertable, type Selectable, sql } from 'kysely';

export { Area } from './app/area';
export { AreaList } from './app/area-list';
export { Background, type BackgroundTask } from './app/background';
export { Cache } from './app/cache';
export { CACHE_TYPES } from './app/cache-types';
export { ConfigWriter } from './app/config-writer';
export type { CommandInput, ConsoleCommand, Terminal } from './app/console-command';
export { Context } from './app/context';
export type { DataPatch } from './app/data-patches';
export { DeploymentConfig } from './app/deployment-config';
export { argument, inject } from './app/di/inject';
export { ObjectManager } from './app/di/object-manager';
export { Encryptor } from './app/encryptor';
export { EventManager, type Observer } from './app/events';
export type { ImageSize, MediaImage, ResizedImage } from './app/images/image-size';
export { Images } from './app/images/images';
export { Logger } from './app/logger';
export type { Message } from './app/messages';
export { PasswordHasher } from './app/password-hasher';
export type { Request } from './app/request';
export {
  type Controller,
  type ControllerGuard,
  type FrontController,
  type RawResult,
  Result,
  type Router,
} from './app/result';
export { type Store, StoreManager } from './app/store';
export { Throttle } from './app/throttle';
export { Translations } from './app/translations';
export { isLocalUrl } from './app/url';

export { inBatches, insertRows } from './db/batches';
export { Database, type Queryable, type Tables } from './db/database';

export { type Diagnostic, DiagnosticError, fail, type Source } from './diagnostics/diagnostic';
export { didYouMean } from './diagnostics/suggest';
export { guardCell, unguardCell } from './formats/csv-cell';
export { type CsvRow, CsvTable } from './formats/csv-table';
export { type JsonFile, readJson } from './formats/json';
export { readText } from './formats/text';
export { childNamed, childrenNamed, readXml, requiredAttribute, type XmlElement } from './formats/xml';

export { Block, type Layout } from './view/blocks/block';
export { ListText } from './view/blocks/list-text';
export { RendererList } from './view/blocks/renderer-list';
export { Template } from './view/blocks/template';
export { Text } from './view/blocks/text';
export { Html } from './view/html';
export { LayoutRenderer } from './view/layout-renderer';
export { ViewModel } from './view/view-model';
