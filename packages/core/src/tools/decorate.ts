import type { Method } from "./tool";

/** Hears of a method that has been bound to one object, with all of its decorators applied. */
type OnBound = (bound: Method) => void;

/** What a standard decorator is told of its method. */
export interface MethodContext {
  name: string;
  addInitializer(initializer: (this: object) => void): void;
}

function bind(owner: object, method: Method, onBound: OnBound): Method {
  // What other decorators have noted on the method is inherited.
  const bound = Object.setPrototypeOf(method.bind(owner), method);
  onBound(bound);
  return bound;
}

function setOwn(owner: object, name: string, value: unknown): void {
  Object.defineProperty(owner, name, { value, configurable: true, writable: true });
}

/** As a standard decorator, gives each object a bound copy of the method. */
export function bindStandard(method: Method, context: MethodContext, onBound: OnBound): void {
  context.addInitializer(function () {
    // A decorator above this one, or a subclass, may have replaced the method.
    const final = Reflect.get(this, context.name) ?? method;
    setOwn(this, context.name, bind(this, final, onBound));
  });
}

/**
 * The same under `experimentalDecorators`, where only a getter learns of the object. Decorators above this one
 * expect a `value`, and no descriptor may have both. So this one lets them read and replace its `value`,
 * and denies having one when `Object.defineProperty` asks.
 */
export function bindLegacy(
  name: string,
  descriptor: PropertyDescriptor,
  onBound: OnBound,
): PropertyDescriptor {
  const { get: getBelow, set: _, ...data } = descriptor;
  const copies = new WeakMap<object, Method>();
  const accessors = {
    get(this: object): Method {
      const isPrototype = Object.hasOwn(this, "constructor");
      if (isPrototype && data.value) return data.value;
      const bound = copies.get(this) ?? bind(this, data.value ?? getBelow?.call(this), onBound);
      copies.set(this, bound);
      // A decorator that binds the method too leaves its own copy on the object.
      if (getBelow && !isPrototype && Object.hasOwn(this, name)) setOwn(this, name, bound);
      return bound;
    },
    set(this: object, value: unknown): void {
      setOwn(this, name, value);
    },
  };
  return new Proxy(Object.setPrototypeOf(data, accessors), {
    has: (target, key) => key !== "value" && key !== "writable" && key in target,
  });
}
