// Compares a released type with the present one, member by member. The compiler's own assignability will not do:
// it lets an optional member vanish, refuses a new kind of event, and takes a class with private members by name.
// A type is an `input` where the user's program makes the value, and an output where the package does.
import ts from "typescript";

/**
 * Lists what would break a program.
 * @template T
 * @typedef {(old: T, now: T, input: boolean, path: string) => string[]} Compare
 */

const { TypeFlags, ModifierFlags, SymbolFlags, SignatureKind } = ts;
const TAGS = ["type", "state", "role"];
// Where an option takes an agent, its methods are the package's own or hand on to them, so events may gain fields.
const AGENTS = ["MultiStepAgent", "Manageable"];

/** @type {(type: ts.Type, flags: ts.TypeFlags) => boolean} */
const is = (type, flags) => Boolean(type.flags & flags);
/** @param {ts.Type} type */
const isObject = (type) => is(type, TypeFlags.Object | TypeFlags.Intersection);
/** @param {ts.Type} type */
const isGeneric = (type) => is(type, TypeFlags.InstantiableNonPrimitive);
/** @type {(type: ts.Type) => type is ts.TypeReference} */
const isReference = (type) => "target" in type;
/** @param {ts.Symbol} symbol */
const isOptional = (symbol) => Boolean(symbol.flags & SymbolFlags.Optional);
/** @param {ts.Type} type */
const membersOf = (type) => (type.isUnion() ? type.types : is(type, TypeFlags.Never) ? [] : [type]);
/** @type {(node: ts.Declaration | undefined, flags: ts.ModifierFlags) => boolean} */
const has = (node, flags) => Boolean(node && ts.getCombinedModifierFlags(node) & flags);
/** @param {ts.Symbol} symbol */
const isAbstract = (symbol) => has(symbol.valueDeclaration, ModifierFlags.Abstract);
/** @param {ts.Declaration | undefined} node */
const isHidden = (node) =>
  has(node, ModifierFlags.NonPublicAccessibilityModifier) && !has(node, ModifierFlags.Abstract);
/** @param {ts.Symbol} symbol */
const isPublic = ({ name, valueDeclaration }) => !/^(#|prototype$)/.test(name) && !isHidden(valueDeclaration);
/** @param {string[][]} attempts */
const fewest = (attempts) => attempts.sort((a, b) => a.length - b.length).at(0);

// The compiler has these two, but does not declare them.
/** @param {ts.Type} type */
const idOf = (type) => /** @type {ts.Type & { id: number }} */ (type).id;
/** @param {ts.Signature} signature */
const minArguments = (signature) =>
  /** @type {ts.Signature & { minArgumentCount: number }} */ (signature).minArgumentCount;

/**
 * Gives `compare(released, present, input, path)`, which lists what would break a program.
 * @param {ts.Program} program
 */
export function comparer(program) {
  const checker = program.getTypeChecker();
  /** @param {ts.Symbol} symbol */
  const typeOf = (symbol) => checker.getTypeOfSymbol(symbol);
  /** @param {ts.Type} type */
  const show = (type) => checker.typeToString(type);
  /** @param {ts.Type} type */
  const propertiesOf = (type) => checker.getPropertiesOfType(type).filter(isPublic);
  /** @type {Map<string, string[]>} */
  const known = new Map();

  /** @type {Compare<ts.Type>} */
  function compare(old, now, input, path) {
    if (old === now) return [];
    const key = `${idOf(old)} ${idOf(now)} ${input}`;
    if (!known.has(key)) {
      // A type that contains itself meets this empty list.
      known.set(key, []);
      known.set(key, compareUnions(old, now, input, path));
    }
    return known.get(key) ?? [];
  }

  /**
   * A type parameter stands for its constraint. What is computed from one is not looked into.
   * @param {ts.Type} type
   */
  function bound(type) {
    if (!isGeneric(type)) return type;
    return (type.isTypeParameter() && checker.getBaseConstraintOfType(type)) || checker.getUnknownType();
  }

  /** @param {ts.Type} type */
  function tagOf(type) {
    if (!isObject(type)) return undefined;
    const tags = TAGS.flatMap((name) => type.getProperty(name) ?? []);
    return tags.map(typeOf).find((tag) => tag.isStringLiteral())?.value;
  }

  /** @type {Compare<ts.Type>} */
  function compareUnions(old, now, input, path) {
    const changed = [`${path} was ${show(old)}, and is now ${show(now)}`];
    const open = TypeFlags.Any | TypeFlags.Unknown;
    if (input ? is(now, open) : is(old, open | TypeFlags.Void)) return [];
    if (isGeneric(now) && !membersOf(old).some(isGeneric)) return compare(old, bound(now), input, path);
    if (is(old, open) || is(now, open)) return changed;

    const problems = membersOf(old).flatMap((member) => {
      if (isGeneric(member))
        return compare(bound(member), bound(membersOf(now).find(isGeneric) ?? now), input, path);
      if (!isObject(member)) {
        const isSpared = !input && is(member, TypeFlags.Undefined | TypeFlags.Null);
        return isSpared || checker.isTypeAssignableTo(member, now)
          ? []
          : [`${path} can no longer be ${show(member)}`];
      }
      const tag = old.isUnion() ? tagOf(member) : undefined;
      const where = tag ? `${path}(${tag})` : path;
      const candidates = membersOf(now).filter((other) => isObject(other) && (!tag || tagOf(other) === tag));
      const attempts = candidates.map((other) =>
        old.isUnion() || now.isUnion()
          ? compare(member, other, input, where)
          : compareObjects(member, other, input, where),
      );
      return fewest(attempts) ?? (tag ? [`${where} is gone`] : changed);
    });
    if (input || membersOf(now).every((member) => isExpected(member, old))) return problems;
    return [...problems, ...changed];
  }

  /**
   * An output may gain a name among names, or a shape among shapes, but no other kind of value.
   * @param {ts.Type} member
   * @param {ts.Type} old
   */
  function isExpected(member, old) {
    if (isGeneric(member)) return membersOf(old).some(isGeneric);
    if (isObject(member)) return membersOf(old).some(isObject);
    if (member.isStringLiteral() && membersOf(old).some((each) => each.isStringLiteral())) return true;
    return checker.isTypeAssignableTo(member, old);
  }

  /** @type {Compare<ts.Type>} */
  function compareObjects(old, now, input, path) {
    const areArrays = checker.isArrayType(old) && checker.isArrayType(now);
    const areReferences = isReference(old) && isReference(now);
    if (
      areArrays &&
      areReferences &&
      old.target !== now.target &&
      (input ? now : old).symbol.name === "Array"
    )
      return [`${path} was ${show(old)}, and is now ${show(now)}`];
    if (areReferences && (areArrays || (old.typeArguments && old.target === now.target))) {
      const others = checker.getTypeArguments(now);
      const own = checker.getTypeArguments(old).slice(0, old.target.typeParameters?.length);
      return own.flatMap((type, index) =>
        compare(type, others[index], input, areArrays ? `${path}[]` : path),
      );
    }
    // Only the package makes an instance of one of its concrete classes.
    const isMadeByUser = input && !(old.symbol?.flags & SymbolFlags.Class && !isAbstract(old.symbol));
    return [
      ...propertiesOf(old).flatMap((property) => compareProperty(property, now, isMadeByUser, path)),
      ...newDemands(old, now, isMadeByUser).map(({ name }) => `${path}.${name} is new, and required`),
      ...checker.getIndexInfosOfType(old).flatMap(({ keyType, type }) => {
        const other = checker.getIndexInfoOfType(
          now,
          keyType === checker.getNumberType() ? ts.IndexKind.Number : ts.IndexKind.String,
        );
        return other ? compare(type, other.type, input, `${path}.*`) : [`${path} no longer has free keys`];
      }),
      ...[SignatureKind.Call, SignatureKind.Construct].flatMap((kind) =>
        compareOverloads(old, now, kind, input, path),
      ),
    ];
  }

  /**
   * The members that a user's object, or a subclass of a class made for that, would now lack.
   * @type {(old: ts.Type, now: ts.Type, input: boolean) => ts.Symbol[]}
   */
  function newDemands(old, now, input) {
    const properties = propertiesOf(old);
    const added = propertiesOf(now).filter(({ name }) => !properties.some((each) => each.name === name));
    if (input) return added.filter((property) => !isOptional(property));
    return properties.some(isAbstract) ? added.filter(isAbstract) : [];
  }

  /** @type {(old: ts.Symbol, owner: ts.Type, input: boolean, path: string) => string[]} */
  function compareProperty(old, owner, input, path) {
    const where = `${path}.${old.name}`;
    const now = propertiesOf(owner).find(({ name }) => name === old.name);
    if (!now) return [`${where} is gone`];
    if (input && isOptional(old) && !isOptional(now)) return [`${where} is now required`];
    if (!input && !isOptional(old) && isOptional(now)) return [`${where} may now be absent`];
    const [wasFixed, isFixed] = [old, now].map((each) => has(each.valueDeclaration, ModifierFlags.Readonly));
    if (!input && isFixed && !wasFixed) return [`${where} is now read-only`];
    // The wording of a tool's description is in its type, and is no promise.
    const declaration = old.valueDeclaration;
    if (
      old.name === "description" &&
      declaration &&
      ts.isPropertyDeclaration(declaration) &&
      declaration.initializer
    )
      return [];
    const parent = old.declarations?.[0]?.parent;
    const isNamed = parent && (ts.isClassDeclaration(parent) || ts.isInterfaceDeclaration(parent));
    const isOfAgent = isNamed && AGENTS.includes(parent.name?.text ?? "");
    return compare(typeOf(old), typeOf(now), input && !isOfAgent, where);
  }

  /** @type {(old: ts.Type, now: ts.Type, kind: ts.SignatureKind, input: boolean, path: string) => string[]} */
  function compareOverloads(old, now, kind, input, path) {
    /** @param {ts.Type} type */
    const signaturesOf = (type) =>
      checker.getSignaturesOfType(type, kind).filter(({ declaration }) => !isHidden(declaration));
    if (kind === SignatureKind.Construct && now.symbol && isAbstract(now.symbol) && !isAbstract(old.symbol))
      return [`${path} is now abstract`];
    return signaturesOf(old).flatMap((signature) => {
      const attempts = signaturesOf(now).map((other) => compareSignatures(signature, other, input, path));
      return fewest(attempts) ?? [`${path} can no longer be called`];
    });
  }

  /** @type {Compare<ts.Signature>} */
  function compareSignatures(old, now, input, path) {
    if (!input && minArguments(now) > minArguments(old)) return [`${path} requires more arguments`];
    const parameters = old.parameters.flatMap((parameter, index) => {
      const where = `${path}(${parameter.name.startsWith("__") ? "options" : parameter.name})`;
      const other = now.parameters[index];
      return other ? compare(typeOf(parameter), typeOf(other), !input, where) : [`${where} is gone`];
    });
    return [...parameters, ...compare(old.getReturnType(), now.getReturnType(), input, `${path}()`)];
  }

  return compare;
}
