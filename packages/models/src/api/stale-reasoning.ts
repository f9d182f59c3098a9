const STALE = [
  /invalid_encrypted_content|encrypted.content.*(could not be|invalid)|could not decrypt/i,
  /invalid\W+signature\W+in\W+thinking|bound to a different conversation|thinking.*cannot be modified/i,
  /(corrupted|invalid) thought.signature|thought.signature is (not valid|invalid)/i,
  /item with id \W*(rs|msg|fc)_\w+\W* not found/i,
  /provided without its required/i,
];

/** Whether an error refuses replayed reasoning, which is bound to the account, server or history that it came from. */
export function isStaleReasoning(error: string): boolean {
  return STALE.some((pattern) => pattern.test(error));
}
