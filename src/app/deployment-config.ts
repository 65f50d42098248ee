import type { Deployment } from '../project/deployment';

/** This machine's settings, from app/etc/env.json and VITRINE_* variables. */
export class DeploymentConfig {
  constructor(private readonly deployment: Deployment) {}

  /** @example inject(DeploymentConfig).get('amqpUrl') */
  get<Key extends keyof Deployment>(key: Key): Deployment[Key] {
    return this.deployment[key];
  }
}
