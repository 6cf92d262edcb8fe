import { finderInOrder, lostNames } from '@/core/model';
import type { Element, Model } from '@/core/model';

const PLAYER_KINDS = ['objectType', 'linkType', 'interface'] as const;

/** Of each model that was validated, the elements in which something was found. */
export const FAULTY_ELEMENTS = new WeakMap<Model, ReadonlySet<Element>>();

function sameIn(a: Map<string, object>, b: Map<string, object>): (name: string) => boolean {
  const [inA, inB] = [finderInOrder(a), finderInOrder(b)];
  return (name) => inA(name) === inB(name);
}

/**
 * Tells the elements that were sound in an earlier model and must be so still. Resolution reuses
 * an object only if all that it stands on is the same, and its checks read no more than that, but
 * for whether its players exist.
 */
export function soundnessFinder(model: Model, previous?: Model): (element: Element) => boolean {
  const faulty = previous && FAULTY_ELEMENTS.get(previous);
  if (!faulty) return () => false;
  const isSameShared = sameIn(model.sharedProperties, previous.sharedProperties);
  const isSameObject = sameIn(model.objectTypes, previous.objectTypes);
  const isSameLink = sameIn(model.linkTypes, previous.linkTypes);
  const lost = new Set(
    PLAYER_KINDS.flatMap((kind) =>
      lostNames(previous.schema.elements[kind], model.schema.elements[kind]),
    ),
  );
  return (element) => {
    if (faulty.size > 0 && faulty.has(element)) return false;
    switch (element.kind) {
      case 'sharedProperty':
        return isSameShared(element.name);
      case 'objectType':
        return isSameObject(element.name);
      case 'linkType': {
        const lacksPlayer =
          lost.size > 0 &&
          element.roles.some(({ players }) => players.some(({ name }) => lost.has(name)));
        return isSameLink(element.name) && !lacksPlayer;
      }
      default:
        // The other kinds are few, and may mention any member of any type.
        return false;
    }
  };
}
