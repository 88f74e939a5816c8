/** JSON in printable ASCII. `JSON.stringify` alone leaves some control characters, which a terminal would obey. */
export function asciiJson(value: unknown): string {
  const json = JSON.stringify(value, null, 2);
  return json.replace(/[^\n -~]/g, (character) => {
    const hex = character.charCodeAt(0).toString(16);
    return `\\u${hex.padStart(4, "0")}`;
  });
}
