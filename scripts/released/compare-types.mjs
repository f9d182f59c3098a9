// Compares a released type with the present one, member by member. The compiler's own assignability will not do:
// it lets an optional member vanish, refuses a new kind of event, and takes a class with private members by name.
// A type is an `input` where the user's program makes the value, and an output where the package does.
import ts from "typescript";

const { TypeFlags, ModifierFlags, SymbolFlags, SignatureKind } = ts;
const TAGS = ["type", "state", "role"];
// Where an option takes an agent, its methods are the package's own or hand on to them, so events may gain fields.
const AGENTS = ["MultiStepAgent", "Manageable"];

const is = (type, flags) => Boolean(type.flags & flags);
const isObject = (type) => is(type, TypeFlags.Object | TypeFlags.Intersection);
const isGeneric = (type) => is(type, TypeFlags.InstantiableNonPrimitive);
const isOptional = (symbol) => Boolean(symbol.flags & SymbolFlags.Optional);
const membersOf = (type) => (type.isUnion() ? type.types : is(type, TypeFlags.Never) ? [] : [type]);
const has = (node, flags) => Boolean(node && ts.getCombinedModifierFlags(node) & flags);
const isAbstract = (symbol) => has(symbol.valueDeclaration, ModifierFlags.Abstract);
const isHidden = (node) =>
  has(node, ModifierFlags.NonPublicAccessibilityModifier) && !has(node, ModifierFlags.Abstract);
const isPublic = ({ name, valueDeclaration }) => !/^(#|prototype$)/.test(name) && !isHidden(valueDeclaration);
const fewest = (attempts) => attempts.sort((a, b) => a.length - b.length)[0];

/** Gives `compare(released, present, input, path)`, which lists what would break a program. */
export function comparer(program) {
  const checker = program.getTypeChecker();
  const typeOf = (symbol) => checker.getTypeOfSymbol(symbol);
  const show = (type) => checker.typeToString(type);
  const propertiesOf = (type) => checker.getPropertiesOfType(type).filter(isPublic);
  const known = new Map();

  function compare(old, now, input, path) {
    if (old === now) return [];
    const key = `${old.id} ${now.id} ${input}`;
    if (!known.has(key)) {
      // A type that contains itself meets this empty list.
      known.set(key, []);
      known.set(key, compareUnions(old, now, input, path));
    }
    return known.get(key);
  }

  /** A type parameter stands for its constraint. What is computed from one is not looked into. */
  function bound(type) {
    if (!isGeneric(type)) return type;
    return (type.isTypeParameter() && checker.getBaseConstraintOfType(type)) || checker.getUnknownType();
  }

  function tagOf(type) {
    const tags = TAGS.map((name) => isObject(type) && type.getProperty(name));
    return tags.map((tag) => tag && typeOf(tag)).find((tag) => tag?.isStringLiteral?.())?.value;
  }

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

  /** An output may gain a name among names, or a shape among shapes, but no other kind of value. */
  function isExpected(member, old) {
    if (isGeneric(member)) return membersOf(old).some(isGeneric);
    if (isObject(member)) return membersOf(old).some(isObject);
    if (member.isStringLiteral() && membersOf(old).some((each) => each.isStringLiteral())) return true;
    return checker.isTypeAssignableTo(member, old);
  }

  function compareObjects(old, now, input, path) {
    const areArrays = checker.isArrayType(old) && checker.isArrayType(now);
    if (areArrays && old.target !== now.target && (input ? now : old).symbol.name === "Array")
      return [`${path} was ${show(old)}, and is now ${show(now)}`];
    if (areArrays || (old.typeArguments && old.target === now.target)) {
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

  /** The members that a user's object, or a subclass of a class made for that, would now lack. */
  function newDemands(old, now, input) {
    const properties = propertiesOf(old);
    const added = propertiesOf(now).filter(({ name }) => !properties.some((each) => each.name === name));
    if (input) return added.filter((property) => !isOptional(property));
    return properties.some(isAbstract) ? added.filter(isAbstract) : [];
  }

  function compareProperty(old, owner, input, path) {
    const where = `${path}.${old.name}`;
    const now = propertiesOf(owner).find(({ name }) => name === old.name);
    if (!now) return [`${where} is gone`];
    if (input && isOptional(old) && !isOptional(now)) return [`${where} is now required`];
    if (!input && !isOptional(old) && isOptional(now)) return [`${where} may now be absent`];
    const [wasFixed, isFixed] = [old, now].map((each) => has(each.valueDeclaration, ModifierFlags.Readonly));
    if (!input && isFixed && !wasFixed) return [`${where} is now read-only`];
    // The wording of a tool's description is in its type, and is no promise.
    if (old.name === "description" && old.valueDeclaration?.initializer) return [];
    const isOfAgent = AGENTS.includes(old.declarations?.[0]?.parent.name?.text);
    return compare(typeOf(old), typeOf(now), input && !isOfAgent, where);
  }

  function compareOverloads(old, now, kind, input, path) {
    const signaturesOf = (type) =>
      checker.getSignaturesOfType(type, kind).filter(({ declaration }) => !isHidden(declaration));
    if (kind === SignatureKind.Construct && now.symbol && isAbstract(now.symbol) && !isAbstract(old.symbol))
      return [`${path} is now abstract`];
    return signaturesOf(old).flatMap((signature) => {
      const attempts = signaturesOf(now).map((other) => compareSignatures(signature, other, input, path));
      return fewest(attempts) ?? [`${path} can no longer be called`];
    });
  }

  function compareSignatures(old, now, input, path) {
    if (!input && now.minArgumentCount > old.minArgumentCount) return [`${path} requires more arguments`];
    const parameters = old.parameters.flatMap((parameter, index) => {
      const where = `${path}(${parameter.name.startsWith("__") ? "options" : parameter.name})`;
      const other = now.parameters[index];
      return other ? compare(typeOf(parameter), typeOf(other), !input, where) : [`${where} is gone`];
    });
    return [...parameters, ...compare(old.getReturnType(), now.getReturnType(), input, `${path}()`)];
  }

  return compare;
}
