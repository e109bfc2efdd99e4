import { makeAutoObservable, observable } from 'mobx';
import type { Finding, FindingGroup, FindingKind } from '../../../shared/commands/checkup.ts';
import { bySide, SIDES, type Side, type Sided } from '../../../shared/model.ts';
import { plural } from '../../../shared/text/plural.ts';
import type { Session } from '../../session/Session.ts';
import { TwoLists } from '../../ui/TwoLists.ts';

type Action = 'apply' | 'dismiss';

export class CheckupStore {
  kind: FindingKind | undefined = undefined;
  readonly lists: TwoLists<FindingGroup, Finding>;
  readonly #unticked = observable.set<string>();
  readonly #session: Session;

  constructor(session: Session) {
    this.#session = session;
    this.lists = new TwoLists<FindingGroup, Finding>(
      (paging) =>
        session.checking.read('Checking the finished sentences', 'checkup.groups', { kind: this.kind, ...paging }),
      (group) => group.key,
      (group) => (paging) => session.read('checkup.findings', { group: group.key, ...paging }),
    );
    makeAutoObservable(this, { lists: false, isTicked: false, ticked: false }, { autoBind: true });
  }

  reload(): Promise<void> {
    return this.lists.reload();
  }

  setKind(kind: FindingKind | undefined): void {
    this.kind = kind;
    void this.lists.rows.restart();
  }

  isTicked(group: FindingGroup, side: Side, variant: string): boolean {
    return !this.#unticked.has(tickKey(group, side, variant));
  }

  /** The variants to add; undefined for a group that is not about variants. */
  ticked(group: FindingGroup): Sided<string[]> | undefined {
    const { variants } = group;
    return (
      variants &&
      bySide((side) => variants[side].map(({ text }) => text).filter((text) => this.isTicked(group, side, text)))
    );
  }

  tick(group: FindingGroup, side: Side, variant: string, ticked: boolean): void {
    if (ticked) this.#unticked.delete(tickKey(group, side, variant));
    else this.#unticked.add(tickKey(group, side, variant));
  }

  tickAll(group: FindingGroup, ticked: boolean): void {
    for (const side of SIDES) for (const { text } of group.variants?.[side] ?? []) this.tick(group, side, text, ticked);
  }

  /** Settles one finding, or without it the whole group. */
  resolve(action: Action, group: FindingGroup, finding?: Finding): Promise<void> {
    return this.#session.enqueue(() => this.#resolve(action, group, finding));
  }

  /** Settles the active finding or its whole group, once the actions before it are done. */
  resolveActive(action: Action, what: 'finding' | 'group'): Promise<void> {
    return this.#session.enqueue(async () => {
      const group = await this.lists.rows.settled();
      if (!group) return;
      if (what === 'group') return this.#resolve(action, group);
      const finding = await this.lists.items.settled();
      if (finding) await this.#resolve(action, group, finding);
    });
  }

  async openActive(): Promise<void> {
    await this.lists.rows.settled();
    const finding = await this.lists.items.settled();
    if (finding) this.#session.showPair(finding.pair.no);
  }

  async #resolve(action: Action, group: FindingGroup, finding?: Finding): Promise<void> {
    const result = await this.#session.write('checkup.resolve', {
      group: group.key,
      action,
      only: finding && [finding.key],
      variants: action === 'apply' ? this.ticked(group) : undefined,
    });
    if (result) {
      this.#session.setHistory(result.history);
      const done = action === 'apply' ? 'Applied' : 'Dismissed';
      this.#session.messages.say(`${done} ${plural(result.resolved, 'finding')} for “${group.source || group.target}”`);
    }
    await this.lists.reload();
  }
}

function tickKey(group: FindingGroup, side: Side, variant: string): string {
  return JSON.stringify([group.key, side, variant]);
}
