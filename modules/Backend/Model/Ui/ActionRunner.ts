import { inject, type Request, Result } from 'vitrine';
import { denied } from '../refusal-pages';
import Components from './Components';
import type { Component } from './declarations';
import { problemsIn } from './problems';
import { isOffered } from './subject';

/** Runs the action that a grid's or form's button names, after asking if it wants that. */
export default class ActionRunner {
  private readonly components = inject(Components);

  /** Gives a page to show instead, or nothing once the outcome is among the messages. */
  async run(request: Request, owner: Component, ids: readonly string[], backUrl: string): Promise<Result | undefined> {
    const action = owner.actions.find(({ id }) => id === request.form.get('run'));
    if (!action) return Result.notFound();
    if (!isOffered(request, action)) return denied(request);
    if (action.confirm && !request.form.has('confirmed')) {
      const question = request.translate(action.confirm, ids.length);
      const url = request.url('', { _direct: request.path, _query: request.query });
      request.registry.set('admin_confirmation', { question, url, backUrl, fields: [...request.form] });
      return Result.page({ handles: ['adminhtml_confirmation'], title: request.translate(action.label) });
    }
    try {
      const count = await this.components.call<unknown>(`${owner.provider}::${action.id}`, action.at, request, ids);
      const changed = typeof count === 'number' ? count : ids.length;
      const text = action.done
        ? request.translate(action.done, changed)
        : request.translate('Records changed: %1.', changed);
      request.messages.add('success', text);
    } catch (thrown) {
      for (const { text } of problemsIn(request, thrown)) request.messages.add('error', text);
    }
    return undefined;
  }
}
