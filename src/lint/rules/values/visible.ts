import type { Agobj } from '../../../graph/graph.js';
import type { Origins, Setting } from '../../../source/origins/index.js';
import type { Complaint } from '../../../vocabulary/types.js';
import { eachOwnerOf, isHidden } from '../../values.js';

/**
 * The complaints about the settings that end up on something that is drawn.
 * @param isUsed Narrows that down to the objects on which the value matters.
 */
export function visibleComplaints<Item extends Complaint>(
  origins: Origins,
  check: (setting: Setting) => readonly Item[],
  isUsed: (object: Agobj, setting: Setting) => boolean = () => true,
): [Setting, Item][] {
  const suspects = origins.settings.filter((setting) => check(setting).length > 0);
  if (suspects.length === 0) return [];
  const visible = new Set<Setting>();
  eachOwnerOf(origins, new Set(suspects), (object, setting) => {
    if (!isHidden(object) && isUsed(object, setting)) visible.add(setting);
  });
  return [...visible].flatMap((setting) => check(setting).map((complaint): [Setting, Item] => [setting, complaint]));
}
