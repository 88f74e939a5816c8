/** Stands for a frozen object, which is made when anything is first asked of it. */
export function lazyObject<Members extends object>(create: () => Members): Members {
  const target = {} as Members;
  let isFilled = false;

  function fill(): void {
    if (isFilled) return;
    Object.freeze(Object.assign(target, create()));
    isFilled = true;
  }

  // Each trap of a proxy has a function of the same name in Reflect, which does the usual thing.
  const traps = Object.getOwnPropertyNames(Reflect).map((name) => {
    const usual = Reflect.get(Reflect, name);
    const trap = (...args: unknown[]) => {
      fill();
      return usual(...args);
    };
    return [name, trap];
  });
  return new Proxy(target, Object.fromEntries(traps));
}
