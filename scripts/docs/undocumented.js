import ts from 'typescript';

const HIDDEN = ts.ModifierFlags.Private | ts.ModifierFlags.Protected;

/**
 * The declarations for which an editor would show no doc comment, among the exports of some files
 * and their public members. A member may inherit its comment, and each overload needs its own.
 */
export function undocumentedIn(program, paths) {
  const checker = program.getTypeChecker();
  const missing = new Set();
  const seen = new Set();

  function isOurs(declaration) {
    const file = declaration.getSourceFile();
    return (
      !program.isSourceFileDefaultLibrary(file) && !program.isSourceFileFromExternalLibrary(file)
    );
  }

  function isPublic(declaration) {
    const hasPrivateName = declaration.name && ts.isPrivateIdentifier(declaration.name);
    return !hasPrivateName && !(ts.getCombinedModifierFlags(declaration) & HIDDEN);
  }

  function checkComment(symbol) {
    const declarations = (symbol.declarations ?? []).filter(isOurs).filter(isPublic);
    const overloads = declarations.filter((one) => ts.isFunctionLike(one) && !ts.isAccessor(one));
    const lacks = (documented) => documented.getDocumentationComment(checker).length === 0;
    if (overloads.length > 1) {
      for (const overload of overloads) {
        if (lacks(checker.getSignatureFromDeclaration(overload))) missing.add(overload);
      }
    } else if (declarations.length > 0 && lacks(symbol)) missing.add(declarations[0]);
    return declarations.length > 0;
  }

  /** It also follows the types that a member holds or returns, which need not be exported. */
  function checkMembers(type) {
    if (seen.has(type)) return;
    seen.add(type);
    if (type.isUnionOrIntersection()) return type.types.forEach(checkMembers);
    if (!(type.flags & ts.TypeFlags.Object)) return;
    if (type.target !== undefined && type.target !== type && !type.aliasSymbol) {
      type.typeArguments?.forEach(checkMembers);
      return checkMembers(type.target);
    }
    // A mapped type such as `Readonly<T>` is TypeScript's, but its members may be ours.
    const isMapped = type.objectFlags & ts.ObjectFlags.Mapped;
    if (!isMapped && !type.symbol?.declarations?.some(isOurs)) return;
    for (const member of checker.getPropertiesOfType(type)) {
      if (checkComment(member)) checkMembers(checker.getTypeOfSymbol(member));
    }
    for (const signature of type.getCallSignatures()) {
      checkMembers(signature.getReturnType());
      for (const one of signature.parameters) checkMembers(checker.getTypeOfSymbol(one));
    }
  }

  for (const path of paths) {
    const entry = checker.getSymbolAtLocation(program.getSourceFile(path));
    for (const exported of checker.getExportsOfModule(entry)) {
      const isAlias = exported.flags & ts.SymbolFlags.Alias;
      const symbol = isAlias ? checker.getAliasedSymbol(exported) : exported;
      checkComment(symbol);
      if (symbol.flags & ts.SymbolFlags.Type) checkMembers(checker.getDeclaredTypeOfSymbol(symbol));
      if (symbol.flags & ts.SymbolFlags.Value) checkMembers(checker.getTypeOfSymbol(symbol));
    }
  }
  return [...missing];
}
