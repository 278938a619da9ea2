// Keeps users' text from becoming a link in a notification.
/** VS Code turns `[text](command:…)` in a notification into a live link, and a name may look like one. */
export function notificationText(text: string): string {
  return text.replaceAll('](', '] (');
}
