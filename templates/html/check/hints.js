// The last sentence of a message: a hidden character, or what may have been meant.

// These are named in the reader's language, by the key of a message.
const NAMED_CHARACTERS = {
  "\t": "tab",
  "\n": "line-break",
  "\r": "line-break",
  "\xa0": "no-break-space",
  "\u202f": "no-break-space",
  "\xad": "soft-hyphen",
  "\u200b": "zero-width-space",
  "\u200e": "direction-mark",
  "\u200f": "direction-mark",
  "\ufeff": "byte-order-mark",
};
const LONGEST_NEAR_MISS = 100;

// JavaScript has no names of characters. A rare one, which the data lacks, goes by its number alone.
function described(phrases, character) {
  const key = NAMED_CHARACTERS[character] ?? (/[\p{Cc}\p{Cs}]/u.test(character) && "control-character");
  const name = key ? phrases.say(key) : data("rules").characters[character];
  return codePoint(character) + (name ? ` (${name})` : "");
}

function wouldPass(format, { kind, content, allowed }, value) {
  if (["undefined-field", "malformed-tag", "mistyped-tag"].includes(kind)) return Boolean(format.table(value));
  return content && kind !== "avoided" ? !wholeFault(content, value) : /^(undefined|unknown)/.test(kind) && allowed.includes(value);
}

function hint(wording) {
  const { format, fault } = wording;
  if (fault.rule === "convention" || fault.rule.startsWith("deprecated") || fault.details?.meant) return "";
  if (["signs-for-blanks", "sign-as-indicator"].includes(fault.kind)) {
    return wording.say("sign-for-blank", { sign: wording.quoted(signIn(fault.value)) });
  }
  const isCode = fault.kind === "undefined-subfield";
  const found = (isCode ? fault.subfield : ["undefined-field", "mistyped-tag"].includes(fault.kind) ? fault.tag : fault.value) ?? "";
  const hidden = characters(found).find(isInvisible);
  if (hidden) return wording.say("invisible", { character: described(wording, hidden) });
  const meant = lookalikes(cut(found, 0, LONGEST_NEAR_MISS)).find((each) => wouldPass(format, fault, each));
  if (!meant) return "";
  const sign = meant.includes(" ") && signIn(found);
  if (sign) return wording.say("sign-for-blank", { sign: wording.quoted(sign) });
  const question = wording.say("near-miss", { suggestion: isCode ? `$${meant}` : wording.quoted(meant) });
  const foreign = isAscii(meant) && characters(found).find((each) => !isAscii(each));
  if (!foreign) return question;
  return `${wording.say("lookalike", { value: wording.quoted(foreign), name: described(wording, foreign) })} ${question}`;
}
