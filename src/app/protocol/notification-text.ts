// Keeps users' text from becoming a link in a notification.
import { plain } from '../../model/words/marks';

/** VS Code turns `[text](command:…)` in a notification into a live link, and a name may look like one. */
export function notificationText(text: string): string {
  return plain(text).replaceAll('](', '] (');
}
