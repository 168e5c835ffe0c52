// Builds the page. A graph's text only ever becomes a text node or the value of a property.

export type Child = Node | string;

export function element<Tag extends keyof HTMLElementTagNameMap>(
  tag: Tag,
  properties: Partial<HTMLElementTagNameMap[Tag]> = {},
  ...children: Child[]
): HTMLElementTagNameMap[Tag] {
  const made = Object.assign(document.createElement(tag), properties);
  made.append(...children);
  return made;
}

export function button(text: string, title: string, onClick: () => void): HTMLButtonElement {
  return element('button', { title, onclick: onClick }, text);
}

/** @param options The text of each, by its value. */
export function dropDown(
  label: string,
  options: Record<string, string>,
  onChange: (value: string) => void,
): HTMLSelectElement {
  const items = Object.entries(options).map(([value, text]) => new Option(text, value));
  const list = element('select', { title: label, ariaLabel: label }, ...items);
  list.onchange = () => onChange(list.value);
  return list;
}

/** Runs the action of a key that is pressed without Ctrl, Alt or Meta, unless it is being typed into something. */
export function listenToKeys(target: HTMLElement, actions: Record<string, (event: KeyboardEvent) => void>): void {
  target.addEventListener('keydown', (event) => {
    const isTyped = event.target instanceof HTMLInputElement || event.target instanceof HTMLSelectElement;
    const isCommand = event.ctrlKey || event.metaKey || event.altKey;
    if (isCommand || event.isComposing || (isTyped && event.target !== target)) return;
    const action = actions[event.key] ?? actions[event.key.toLowerCase()];
    if (!action) return;
    event.preventDefault();
    action(event);
  });
}
