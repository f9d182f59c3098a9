import { correct } from "./corrections";

const NAMES = "input lastMatch lastParen leftContext rightContext $_ $& $+ $` $' $1 $2 $3 $4 $5 $6 $7 $8 $9";

/** The engine keeps no last match, and to keep one would slow every search. So these throw, and are not `undefined`. */
export function refuseRegExpStatics(): void {
  for (const name of NAMES.split(" ")) {
    correct(RegExp, {
      get [name](): never {
        throw new TypeError(`RegExp.${name} is not available. Use the result of match() or exec().`);
      },
    });
  }
}
