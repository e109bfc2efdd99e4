/** Focuses something that has just loaded, unless the user has opened a menu or begun a search meanwhile. */
export function focusOnArrival(element: HTMLElement | null): void {
  if (!document.activeElement?.closest('[role=menu], input[type=search]')) element?.focus();
}
