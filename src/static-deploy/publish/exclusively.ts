import { DiagnosticError, error, info, messageOf, type Report, warning } from '../../diagnostics/diagnostic';
import { DeployLock } from './lock';
import { clearScratch } from './scratch';

const REMEDIES: Readonly<Record<string, string>> = {
  ENOSPC: 'The disk is full. Free some space and try again.',
  EDQUOT: 'The disk quota is used up. Free some space and try again.',
  EACCES: 'Run the command as a user who may write there.',
};

/** The system's refusal as a diagnostic. Anything else is passed on. */
function explained(cause: unknown, folder: string): unknown {
  const { syscall, code = '', path = folder } = cause as NodeJS.ErrnoException;
  if (!syscall) return cause;
  return new DiagnosticError(error('static/file-system', `${messageOf(cause)}.`, { file: path }, REMEDIES[code]), {
    cause,
  });
}

/** Runs `work` as the only writer of pub/static, and tidies up after it whether it fails or not. */
export async function exclusively<T>(
  folder: string,
  { report, onRetry }: { readonly report: Report; readonly onRetry?: () => void },
  work: (lock: DeployLock, hasWaited: boolean) => Promise<T> | T,
): Promise<T> {
  const lock = new DeployLock(folder);
  const onWait = (isFirst: boolean): void => {
    if (isFirst) report(info('static/waiting', 'Another deploy is running. This command starts after it.'));
    onRetry?.();
  };
  const tidy = (): void => {
    try {
      lock.assertHeld();
      clearScratch(folder);
    } catch (cause) {
      if (!(cause instanceof DiagnosticError)) report(warning('static/leftovers', messageOf(cause), { file: folder }));
    }
  };
  try {
    const hasWaited = await lock.acquire(onWait);
    try {
      tidy();
      return await work(lock, hasWaited);
    } finally {
      tidy();
      lock.release();
    }
  } catch (cause) {
    throw explained(cause, folder);
  }
}
