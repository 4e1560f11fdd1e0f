const identities = new WeakMap<object, number>()
let lastIdentity = 0

/** A number that stands for an object where the object itself cannot: in a key, or across a Worker's boundary. */
export function identityOf(object: object): number {
  if (!identities.has(object)) identities.set(object, ++lastIdentity)
  return identities.get(object)!
}
