/** The build calls a class that mentions itself `_Name`, which would show when it is printed. */
export function keepName(Class: object, name: string): void {
  Object.defineProperty(Class, 'name', { value: name });
}
