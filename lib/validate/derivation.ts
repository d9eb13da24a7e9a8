import { Derivation, type TypeDefinition } from './components.js';

/**
 * Whether a type is the ancestor, or is derived from it by none of the `blocked` methods.
 * https://www.w3.org/TR/xmlschema-1/#cos-ct-derived-ok and #cos-st-derived-ok
 */
export function isDerived(
  type: TypeDefinition,
  ancestor: TypeDefinition,
  blocked = Derivation.None,
): boolean {
  for (let step: TypeDefinition | undefined = type; step !== undefined; step = step.base) {
    if (step === ancestor) return true;
    if (blocked & (step.kind === 'simple' ? Derivation.Restriction : step.method)) return false;
    if (step.kind === 'simple' && isAnyType(ancestor)) return true;
    if (step.kind === 'simple' && ancestor.kind === 'simple' && ancestor.members?.includes(step)) {
      return true;
    }
  }
  return false;
}

export function isAnyType(type: TypeDefinition): boolean {
  return type.kind === 'complex' && type.base === undefined;
}

/** A type for a message. */
export function typeWords({ label }: TypeDefinition): string {
  return label === undefined ? 'an anonymous type' : `the type ${label}`;
}
