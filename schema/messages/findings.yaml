# yaml-language-server: $schema=../metaschema.json
# What the validator says. A message is `at`, with a problem followed by any of the sentences
# that say what is allowed. French has a no-break space before a colon and inside « ».
messages:
  # The place
  at: {en: "{place}: {problem}", fr: "{place} : {problem}"}
  leader: {en: Leader, fr: Guide}
  field: {en: "Field {tag}", fr: "Zone {tag}"}
  twin: {en: "{tag} for {other}", fr: "{tag} pour {other}"}
  indicator1: {en: "{field}, first indicator", fr: "{field}, premier indicateur"}
  indicator2: {en: "{field}, second indicator", fr: "{field}, second indicateur"}
  labelled: {en: "{name} ({label})", fr: "{name} ({label})"}

  # Values
  quoted: {en: '"{text}"', fr: "« {text} »"}
  blank: {en: a blank, fr: un blanc}
  range: {en: "{first} to {last}", fr: "{first} à {last}"}
  since: {en: " (since {year})", fr: " depuis {year}"}
  separator: {en: "; ", fr: "; "}

  # Structure
  malformed-record:
    en: this is not a record. Expected an object with "leader" and "fields".
    fr: ceci n'est pas une notice. Il faut un objet contenant « leader » et « fields ».
  malformed-leader:
    en: the record has no "leader" that is text.
    fr: la notice n'a pas de clé « leader » contenant du texte.
  malformed-fields:
    en: the record has no "fields" that is a list.
    fr: la notice n'a pas de clé « fields » contenant une liste.
  malformed-entry:
    en: "field number {number} is not an object with one key, its tag."
    fr: "la zone numéro {number} n'est pas un objet ayant son étiquette pour seule clé."
  malformed-field:
    en: it is neither text nor an object with a list of "subfields".
    fr: ce n'est ni du texte ni un objet contenant une liste « subfields ».
  malformed-subfield:
    en: "subfield number {number} is not an object with one code and its text."
    fr: "la sous-zone numéro {number} n'est pas un objet formé d'un seul code et de son texte."
  malformed-notation:
    en: "{value} cannot be read as a field. Write a tag, two indicators (# for a blank), then each subfield after $ and its code."
    fr: "{value} ne se lit pas comme une zone. Écrivez l'étiquette, deux indicateurs (# pour un blanc), puis chaque sous-zone après $ et son code."
  malformed-tag:
    en: "the tag {value} is not three letters or digits."
    fr: "l'étiquette {value} n'est pas formée de trois lettres ou chiffres."
  malformed-indicator:
    en: "{value} is not one character."
    fr: "{value} n'est pas formé d'un seul caractère."
  empty-indicator:
    en: "it is empty. An indicator is always one character; a blank is a space."
    fr: "il est vide. Un indicateur a toujours un caractère; un blanc est une espace."
  malformed-code:
    en: "the subfield code {value} is not one character."
    fr: "le code de sous-zone {value} n'est pas formé d'un seul caractère."
  absent-indicator:
    en: it is missing, or is not text.
    fr: il est absent ou n'est pas du texte.
  unknown-key:
    en: "the key {value} is no part of a field, and was not read."
    fr: "la clé {value} ne fait pas partie d'une zone et n'a pas été lue."
  leader-as-field:
    en: it stands among the fields, where it does not belong.
    fr: il figure parmi les zones, où il n'a pas sa place.
  control-expected:
    en: a control field has no indicators or subfields, but this one does.
    fr: une zone de contrôle n'a ni indicateurs ni sous-zones, mais celle-ci en a.
  data-expected:
    en: "it needs indicators and subfields, but holds only the text {value}."
    fr: "il lui faut des indicateurs et des sous-zones, mais elle ne contient que le texte {value}."
  no-subfields: {en: it has no subfields., fr: elle n'a aucune sous-zone.}
  empty: {en: it is empty., fr: le contenu est vide.}
  value-needed: {en: "it is empty, and needs a value.", fr: "le contenu est vide, alors qu'il faut une valeur."}
  unidentifiable:
    en: "this schema cannot tell the format from the leader. Name one: {expected}."
    fr: "ce schéma ne permet pas de déduire le format du guide. Indiquez-le : {expected}."
  unknown-format:
    en: "{value} belongs to no format, so the record was not checked."
    fr: "{value} ne correspond à aucun format; la notice n'a donc pas été vérifiée."

  # Fields
  undefined-field:
    en: "this tag is not defined ({format})."
    fr: "cette étiquette n'est pas définie ({format})."
  mistyped-tag:
    en: "this tag mixes letters and digits, so the field was not checked."
    fr: "cette étiquette mêle lettres et chiffres; la zone n'a donc pas été vérifiée."
  duplicate-field:
    en: "the record has the very same field twice."
    fr: "la notice contient deux fois exactement la même zone."
  forbidden-field: {en: this field is ruled out., fr: cette zone est exclue.}
  forbidden-field-by-profile:
    en: 'this field is ruled out by the profile "{profile}".'
    fr: "cette zone est exclue par le profil « {profile} »."
  obsolete-field: {en: "this field is obsolete{since}.", fr: "cette zone est périmée{since}."}
  repeated-field:
    en: "this field is not repeatable, but occurs {count} times."
    fr: "cette zone n'est pas répétable, mais figure {count} fois."
  too-many-fields:
    en: "this field is one too many (found: {count})."
    fr: "cette zone est de trop (nombre trouvé : {count})."
  missing-field: {en: this required field is missing., fr: cette zone obligatoire est absente.}
  no-such-field: {en: none is of the kind needed., fr: aucune n'est du genre voulu.}
  advised-field: {en: this field is missing., fr: cette zone est absente.}
  advised-subfield: {en: this subfield is missing., fr: cette sous-zone est absente.}
  unadvised-field: {en: this field is not expected here., fr: cette zone n'est pas attendue ici.}
  unadvised-subfield: {en: this subfield is not expected here., fr: cette sous-zone n'est pas attendue ici.}
  too-few-fields:
    en: "the record has too few (found: {count})."
    fr: "la notice en a trop peu (nombre trouvé : {count})."
  undefined-indicator:
    en: "{value} is not a defined value."
    fr: "{value} n'est pas une valeur définie."

  # Subfields
  undefined-subfield:
    en: "this subfield is not defined in field {field}."
    fr: "cette sous-zone n'est pas définie dans la zone {field}."
  forbidden-subfield: {en: this subfield is ruled out here., fr: cette sous-zone est exclue ici.}
  forbidden-subfield-by-profile:
    en: 'this subfield is ruled out by the profile "{profile}".'
    fr: "cette sous-zone est exclue par le profil « {profile} »."
  obsolete-subfield: {en: "this subfield is obsolete{since}.", fr: "cette sous-zone est périmée{since}."}
  repeated-subfield:
    en: "this subfield is not repeatable, but occurs {count} times."
    fr: "cette sous-zone n'est pas répétable, mais figure {count} fois."
  missing-subfield: {en: this required subfield is missing., fr: cette sous-zone obligatoire est absente.}
  subfield-count:
    en: "the number of subfields {names} is {count}."
    fr: "le nombre de sous-zones {names} est de {count}."
  subfield-order:
    en: "this subfield belongs before {other}."
    fr: "cette sous-zone doit précéder {other}."

  # Content
  length:
    en: "{value} has a length of {length} instead of {expected}."
    fr: "{value} a une longueur de {length} au lieu de {expected}."
  pattern: {en: "{value} has the wrong form.", fr: "{value} n'a pas la forme attendue."}
  check-digit:
    en: "{value} is not a valid {name}: its check digit is {digit}, but its other digits give {expected}."
    fr: "{value} n'est pas un {name} valide : son chiffre de contrôle est {digit}, mais ses autres chiffres donnent {expected}."
  digit-count:
    en: "{value} does not start with a valid {name}: the number of digits is {count} instead of {expected}."
    fr: "{value} ne commence pas par un {name} valide : le nombre de chiffres est de {count} au lieu de {expected}."
  undefined-code: {en: "{value} is not a defined code.", fr: "{value} n'est pas un code défini."}
  unlisted-code: {en: "{value} is not a known code.", fr: "{value} n'est pas un code connu."}
  obsolete-code: {en: "{value} is an obsolete value{since}.", fr: "{value} est une valeur périmée{since}."}
  obsolete-code-labelled:
    en: "{value} ({label}) is an obsolete value{since}."
    fr: "{value} ({label}) est une valeur périmée{since}."
  joined-codes:
    en: "{value} is several codes run together. Write {suggestion}."
    fr: "{value} est une suite de codes accolés. Écrivez {suggestion}."
  joined-codes-since:
    en: "{value} is several codes run together, a practice that is obsolete{since}. Write {suggestion}."
    fr: "{value} est une suite de codes accolés, pratique périmée{since}. Écrivez {suggestion}."
  joined-codes-once:
    en: "{value} is several codes run together, and there is room for only one."
    fr: "{value} est une suite de codes accolés, alors qu'il n'y a place que pour un seul."
  unpadded-code:
    en: "{value} needs just enough hyphens to make {width} characters. Write {suggestion}."
    fr: "{value} doit avoir juste assez de traits d'union pour faire {width} caractères. Écrivez {suggestion}."
  signs-for-blanks: {en: "{sign} is written in place of a blank.", fr: "{sign} tient lieu de blanc."}
  signs-for-blanks-several:
    en: "{sign} is written in place of a blank, here and elsewhere in the field."
    fr: "{sign} tient lieu de blanc, ici et ailleurs dans la zone."
  sign-as-indicator: {en: "{sign} is written in place of a blank.", fr: "{sign} tient lieu de blanc."}
  avoided: {en: "{value} is not allowed here.", fr: "{value} n'est pas une valeur permise ici."}

  # Two values
  not-equal: {en: "{value} differs from {found} in {other}.", fr: "{value} diffère de {found} dans {other}."}
  not-different: {en: "{value} is also in {other}.", fr: "{value} figure aussi dans {other}."}
  not-ascending: {en: "{value} is greater than {found} in {other}.", fr: "{value} dépasse {found} dans {other}."}
  not-among: {en: "{found} is not found in {other}.", fr: "{found} ne se retrouve pas dans {other}."}
  term-not-among:
    en: "{value} has the code {found}, which is not found in {other}."
    fr: "{value} a pour code {found}, qui ne se retrouve pas dans {other}."

  # Linkage
  unreadable-link:
    en: "{value} does not start with a tag, a hyphen and an occurrence number."
    fr: "{value} ne commence pas par une étiquette, un trait d'union et un numéro d'occurrence."
  impossible-link:
    en: "{value} names {other}, which is not a data field that this one can stand for."
    fr: "{value} désigne {other}, qui n'est pas une zone de données que celle-ci peut représenter."
  no-partner:
    en: '{value} has no partner: no field {other} links back with "{link}".'
    fr: "{value} n'a pas de contrepartie : aucune zone {other} n'y répond par « {link} »."

  # Notices
  convention:
    en: "{value} departs from an input convention."
    fr: "{value} s'écarte d'une convention d'entrée des données."
  nonfiling-count:
    en: "{value} skips {skipped}, which is not a whole initial article."
    fr: "{value} fait ignorer {skipped}, qui n'est pas un article initial complet."
  nonfiling-short:
    en: "{value} skips {skipped}, but leaves out the mark or space that follows, which counts too."
    fr: "{value} fait ignorer {skipped}, mais omet le signe ou l'espace qui suit, qui compte aussi."
  nonfiling-article:
    en: "{value} skips nothing, but the title seems to start with the article {skipped}."
    fr: "{value} ne fait rien ignorer, mais le titre semble commencer par l'article {skipped}."
  local-field: {en: "this field is local, and was not checked.", fr: cette zone est locale et n'a pas été vérifiée.}
  local-indicator: {en: "{value} is a local value.", fr: "{value} est une valeur locale."}
  local-subfield: {en: "this subfield is local, and was not checked.", fr: cette sous-zone est locale et n'a pas été vérifiée.}

  # What may follow a problem
  allowed-each: {en: "Allowed in each character: {choices}.", fr: "Valeurs permises pour chaque caractère : {choices}."}
  allowed-subfields: {en: "Allowed: {choices}.", fr: "Sous-zones permises : {choices}."}
  allowed: {en: "Allowed: {choices}.", fr: "Valeurs permises : {choices}."}
  expected: {en: "Expected: {choices}.", fr: "Valeur attendue : {choices}."}
  profile: {en: 'The profile "{profile}" applies here.', fr: "Le profil « {profile} » s'applique ici."}
  successor: {en: "Now use {successors}.", fr: "Employez maintenant {successors}."}
  near-miss: {en: "Did you mean {suggestion}?", fr: "Vouliez-vous dire {suggestion}?"}
  sign-for-blank:
    en: "In a record, a blank is a space; {sign} only stands for it in print."
    fr: "Dans une notice, un blanc est une espace; {sign} ne le représente qu'à l'affichage."
  lookalike: {en: "{value} is the character {name}.", fr: "{value} est le caractère {name}."}
  invisible:
    en: "It holds the invisible character {character}."
    fr: "On y trouve le caractère invisible {character}."
  tab: {en: tab, fr: tabulation}
  line-break: {en: line break, fr: saut de ligne}
  no-break-space: {en: no-break space, fr: espace insécable}
  soft-hyphen: {en: soft hyphen, fr: trait d'union conditionnel}
  zero-width-space: {en: zero-width space, fr: espace sans chasse}
  direction-mark: {en: direction mark, fr: marque de direction}
  byte-order-mark: {en: byte-order mark, fr: indicateur d'ordre des octets}
  control-character: {en: control character, fr: caractère de commande}
