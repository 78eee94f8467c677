/** Tells the page's author about a mistake that the element works around. */
export function warn(element: Element, message: string): void {
  console.warn(`<${element.localName}> ${message}`);
}
