import ServiceError from 'Vitrine_ServiceContract/Model/ServiceError';
import { argument, DiagnosticError } from 'vitrine';

type EventBridgeSdk = typeof import('@aws-sdk/client-eventbridge');

/** The AWS SDK is an optional peer dependency, so it is loaded only for a subscription that needs it. */
export default class Sdk {
  private readonly packageName = argument('package', '@aws-sdk/client-eventbridge');

  async load(): Promise<EventBridgeSdk> {
    try {
      return await import(this.packageName);
    } catch (thrown) {
      if (!(thrown instanceof DiagnosticError && thrown.diagnostics[0]?.code === 'code/missing-import')) throw thrown;
      const phrase = 'EventBridge needs the AWS SDK. Run "npm install %package" in the project.';
      throw new ServiceError('input', phrase, { package: this.packageName }, 'metadata');
    }
  }
}
