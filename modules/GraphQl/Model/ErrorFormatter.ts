import ServiceError from 'Vitrine_ServiceContract/Model/ServiceError';
import { GraphQLError, type GraphQLFormattedError } from 'graphql';
import { Area, DiagnosticError, inject, Logger } from 'vitrine';

const MAX_ERRORS = 50;

/** Passes refusals on to the client. Any other failure is for the log, and in developer mode for the client too. */
export default class ErrorFormatter {
  private readonly area = inject(Area);
  private readonly logger = inject(Logger);

  format(errors: readonly GraphQLError[]): GraphQLFormattedError[] {
    const logged = new Set<string>();
    return errors.slice(0, MAX_ERRORS).map((error) => {
      const { originalError: cause, message, locations, path } = error;
      const category = cause instanceof ServiceError ? `graphql-${cause.kind}` : 'graphql-input';
      // Without a path, it is about the query or its variables.
      if (!path || cause instanceof ServiceError) return { message, locations, path, extensions: { category } };
      if (!logged.has(message)) this.log(cause ?? error);
      logged.add(message);
      const debugMessage = this.area.mode === 'developer' ? message : undefined;
      return { message: 'Internal server error', locations, path, extensions: { category: 'internal', debugMessage } };
    });
  }

  private log(cause: Error): void {
    if (cause instanceof DiagnosticError) for (const diagnostic of cause.diagnostics) this.logger.report(diagnostic);
    else
      this.logger.error(
        `A GraphQL field failed: ${cause.message}`,
        cause instanceof GraphQLError ? {} : { stack: cause.stack },
      );
  }
}
