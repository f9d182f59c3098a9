/** Makes an element. A string among its children is always text. */
export function element<Tag extends keyof HTMLElementTagNameMap>(
  tag: Tag,
  properties: Partial<HTMLElementTagNameMap[Tag]> = {},
  ...children: (Node | string)[]
): HTMLElementTagNameMap[Tag] {
  const made = Object.assign(document.createElement(tag), properties);
  made.append(...children);
  return made;
}

export const byId = <Type extends HTMLElement>(id: string): Type => document.getElementById(id) as Type;

/** The address of something that the page's server offers. */
export const addressOf = (path: string): string => new URL(path, import.meta.url).href;
