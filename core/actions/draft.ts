import { isNoChange } from './changes';
import type { Change, Instance } from './changes';

/** The instances that an invocation has touched, as they were and as they will be. */
export class Draft {
  private readonly touched = new Map<string, { before?: Instance; after?: Instance }>();

  /** Undefined once it has been deleted. */
  current(instance: Instance): Instance | undefined {
    const known = this.touched.get(instance.id);
    return known ? known.after : instance;
  }

  create(after: Instance): void {
    this.touched.set(after.id, { after });
  }

  /** Deletes it, given nothing to put in its place. */
  replace(instance: Instance, after: Instance | undefined): void {
    const { before } = this.touched.get(instance.id) ?? { before: instance };
    this.touched.set(instance.id, { before, after });
  }

  get size(): number {
    return this.touched.size;
  }

  changes(): Change[] {
    const sides = [...this.touched.values()].filter(({ before, after }) => before ?? after);
    return (sides as Change[]).filter((change) => !isNoChange(change));
  }
}
