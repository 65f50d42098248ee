import type { Check, Rule } from '../rule';
import { badArgument } from './bad-argument';
import { idleOverride } from './idle-override';
import { invalidInitJson } from './invalid-init-json';
import { malformedXml } from './malformed-xml';
import { misnamedHandle } from './misnamed-handle';
import { misplacedBlock } from './misplaced-block';
import { missingAmdModule } from './missing-amd-module';
import { missingAsset } from './missing-asset';
import { missingClass } from './missing-class';
import { missingTemplate } from './missing-template';
import { pageAttributes } from './page-attributes';
import { redeclaredName } from './redeclared-name';
import { refusedPage } from './refused-page';
import { requirejsConfig } from './requirejs-config';
import { riskySafe } from './risky-safe';
import { staleOverride } from './stale-override';
import { templateSyntax } from './template-syntax';
import { uncacheableDefault } from './uncacheable-default';
import { unknownInstruction } from './unknown-instruction';
import { unknownName } from './unknown-name';
import { unknownTemplateBlock } from './unknown-template-block';
import { unsupportedInstruction } from './unsupported-instruction';
import { untranslatedPhrase } from './untranslated-phrase';
import { wrongKind } from './wrong-kind';

export const CHECKS: readonly Check[] = [
  malformedXml,
  unknownInstruction,
  unsupportedInstruction,
  badArgument,
  unknownName,
  redeclaredName,
  misplacedBlock,
  wrongKind,
  pageAttributes,
  refusedPage,
  misnamedHandle,
  uncacheableDefault,
  missingClass,
  missingTemplate,
  missingAsset,
  missingAmdModule,
  requirejsConfig,
  invalidInitJson,
  templateSyntax,
  unknownTemplateBlock,
  riskySafe,
  idleOverride,
  staleOverride,
  untranslatedPhrase,
];

export const RULES: readonly Rule[] = CHECKS.flatMap(({ rules }) => rules);
