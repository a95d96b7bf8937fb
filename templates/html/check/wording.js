// Puts a fault into words: the place and its label, what is wrong, and what is allowed.

// Beyond this many, the allowed values go without their labels.
const MAX_LABELLED = 4;
const ON_A_FORMAT = ["undefinedField", "nonrepeatableField", "missingField"];
const WITH_CHOICES = ["undefined-indicator", "undefined-code", "unlisted-code", "obsolete-code"];

class Phrases {
  constructor(language) {
    Object.assign(this, data(`rules.${language}`));
  }

  say(key, values, file = "findings") {
    const filled = (whole, name) => (name ? values[name] : whole[0]);
    return this.messages[`${file}.${key}`].replace(/\{\{|\}\}|\{([^{}]+)\}/g, filled);
  }

  series(items) {
    if (items.length < 2) return items.join("");
    return this.say("or", { first: items.slice(0, -1).join(", "), last: items.at(-1) }, "words");
  }

  ranges(values) {
    return ranges(values, (first, last) => this.say("range", { first, last }));
  }

  labelled(name, label) {
    return label ? this.say("labelled", { name, label }) : name;
  }

  quoted(value) {
    return this.say("quoted", { text: visible(shortened(value)) });
  }
}

class Wording extends Phrases {
  constructor(format, fault, language) {
    super(language);
    const { tag, standsFor, indicator, subfield, position, origin } = fault;
    Object.assign(this, { format, fault, labels: data(`rules/${format.name}.${language}`) });
    this.judgedAs = standsFor ?? tag;
    this.fixed = Boolean(indicator || position);
    this.inVariant = origin?.startsWith("variant");
    // A rule that concerns a whole field is the format's.
    this.origin = origin ? this.words(origin, ON_A_FORMAT.includes(fault.rule) ? "" : this.judgedAs) : {};
    const owner = position && origin ? origin : subfield ? `$${subfield}` : "";
    this.own = this.words(indicator ? `indicator${indicator}` : owner + (position ? `/${position}` : ""));
    // Where the content that was checked is described: a variant and a rule have their own.
    this.checked = origin && !position && (fault.content || !indicator) ? this.origin : this.own;
    this.profile = (origin && !this.inVariant ? this.origin : this.own).profile;
  }

  words(part, tag = this.judgedAs) {
    const found = entry(entry(this.labels, tag), part) ?? {};
    return typeof found === "string" ? { label: found } : found;
  }

  message() {
    const problem = [this.problem(), ...this.advice(), hint(this)].filter(Boolean).join(" ");
    const place = this.place();
    const text = place ? this.say("at", { place, problem }) : cut(problem, 0, 1).toUpperCase() + cut(problem, 1);
    return visible(text, "\xa0\u202f");
  }

  place() {
    const { kind, tag, standsFor, indicator, subfield, position } = this.fault;
    if (!tag || kind === "malformed-tag") return "";
    const inLeader = tag === LEADER;
    let place = inLeader ? this.say("leader") : visible(tag);
    if (standsFor) place = this.say("twin", { tag: place, other: standsFor });
    if (indicator) place = this.say(`indicator${indicator}`, { field: place });
    else if (subfield) place += ` $${visible(subfield)}`;
    else if (!position && inLeader) return place;
    else if (!position) place = this.say("field", { tag: place });
    // Within a subfield, the standard prints positions without a leading zero.
    if (position) place += `/${subfield ? position.split("-").map(Number).join("-") : position}`;
    return this.labelled(place, [this.own.label, this.inVariant && this.origin.label].filter(Boolean).join(", "));
  }

  problem() {
    const { allowed, subfield, details = {}, value = "" } = this.fault;
    const { label, year } = this.retirement();
    const { meant = [""] } = details;
    return this.say(this.keyOfProblem(), {
      ...details,
      label,
      suggestion: meant.length > 1 ? meant.map((each) => `$${subfield ?? ""}${each}`).join("") : this.quoted(meant[0]),
      width: size(meant[0]),
      sign: this.quoted(signIn(value) ?? ""),
      other: details.other ?? this.series(details.others?.map((each) => this.otherPlace(each)) ?? []),
      found: this.found(details.found ?? ""),
      value: this.found(value),
      length: size(value),
      expected: this.series(this.ranges(allowed)),
      field: this.labelled(this.judgedAs, this.words("").label),
      format: this.formats[this.format.name],
      profile: this.profile,
      since: year ? this.say("since", { year }) : "",
      skipped: this.quoted(details.skipped ?? ""),
      names: this.series(details.of?.map((name) => (size(name) === 1 ? `$${name}` : name)) ?? []),
    });
  }

  keyOfProblem() {
    const { kind, details, origin } = this.fault;
    const key = kind === "too-few-fields" && !details.count ? "missing-field" : kind;
    if (/^(missing|forbidden)/.test(key) && !isError(this.fault)) return key.replace("missing", "advised").replace("forbidden", "unadvised");
    if (/^undefined-(code|indicator)$/.test(key) && origin?.startsWith("rule")) return "avoided";
    if (key.startsWith("forbidden") && this.profile) return `${key}-by-profile`;
    if (key === "joined-codes") return key + (this.isUnrepeatable() ? "-once" : this.retirement().year ? "-since" : "");
    if (key === "signs-for-blanks" && details) return `${key}-several`;
    return key === "obsolete-code" && this.retirement().label ? `${key}-labelled` : key;
  }

  isUnrepeatable() {
    const { subfield } = this.fault;
    return !subfield || Boolean(this.format.table(this.judgedAs)?.once?.includes(subfield));
  }

  // What is known of the obsolete thing that the fault is about: its label, year and use.
  retirement() {
    const { kind, rule, position, content, value = "" } = this.fault;
    const lists = content?.codelists ?? [];
    if (kind === "joined-codes") return this.isUnrepeatable() ? {} : { year: entry(this.joined_until, lists[0]) };
    if (kind !== "obsolete-code") return rule.startsWith("deprecated") ? this.own : {};
    // A code may be padded or followed by a period, or be one of several in its position.
    const keys = [value, /^.*[^ .,]/su.exec(value)?.[0] ?? "", ...(position ? characters(value) : [])];
    const tablesFor = (key) => [this.checked.obsolete, ...(size(key) > 1 ? lists.map((name) => this.obsolete[name]) : [])];
    return keys.flatMap((key) => tablesFor(key).map((table) => entry(table, key))).find(Boolean) ?? {};
  }

  otherPlace(place) {
    if (place.startsWith("indicator")) return this.say(`place-${place}`, {}, "words");
    return (/^(\/|$)/.test(place) ? this.fault.tag + place : place).replace(LEADER, this.say("leader"));
  }

  found(value) {
    if (this.fixed && value === " ") return this.say("blank");
    return this.quoted(this.fixed && !value.includes("#") ? value.replaceAll(" ", "#") : value);
  }

  *advice() {
    const { kind, rule, content } = this.fault;
    const successors = this.retirement().use;
    if (successors) yield this.say("successor", { successors });
    const choices = successors ? "" : this.choices();
    const sentences = [!kind.startsWith("nonfiling") && this.origin.text, choices && this.say(this.headingOfChoices(), { choices })];
    yield* content || /^(length|nonfiling|check-|digit-)/.test(kind) ? sentences.reverse() : sentences;
    const byProfile = Object.keys(this.origin).length || content || rule.startsWith("missing");
    if (byProfile && this.profile && !(kind.startsWith("forbidden") && isError(this.fault))) yield this.say("profile", { profile: this.profile });
  }

  headingOfChoices() {
    const { kind, rule, position, allowed } = this.fault;
    if (kind === "pattern" || kind === "avoided" || rule === "convention") return "expected";
    if (kind === "undefined-subfield") return "allowed-subfields";
    return position?.includes("-") && allowed.some((each) => size(each) === 1) ? "allowed-each" : "allowed";
  }

  choices() {
    const { kind, allowed, content } = this.fault;
    const { form } = this.checked;
    const matching = (pattern) => this.say("pattern", { pattern }, "words");
    if (kind === "undefined-subfield") return allowed.map((code) => `$${code}`).join(", ");
    if (kind === "unknown-format") {
      const named = summaries().filter(([, each]) => each.identifying_values);
      return named.map(([name, each]) => this.labelled(each.identifying_values.join(", "), this.formats[name])).join(this.say("separator"));
    }
    if (kind.startsWith("nonfiling")) return allowed.join("");
    if (kind === "avoided") return form ?? "";
    if (kind === "pattern") return form ?? matching(allowed[0]);
    if (!WITH_CHOICES.includes(kind)) return "";
    const { codes = [], codelists = [], also, pattern } = content ?? { codes: allowed };
    const lists = codelists.map((name) => this.say("codelist", { label: this.codelists[name] }, "words"));
    const others = also === undefined ? [] : [form && pattern === undefined ? form : matching(also)];
    return this.series([...this.codes(codes), ...lists, ...others]);
  }

  codes(values) {
    const labels = values.length > 1 && values.length <= MAX_LABELLED && this.checked.codes;
    const printed = (value) => (value === " " ? this.say("blank") : value.replaceAll(" ", "#"));
    return (labels ? values : this.ranges(values)).map((value) =>
      this.labelled(this.fixed && values.includes(value) ? printed(value) : value, entry(labels, value)),
    );
  }
}
